// @ts-check
// Demšar's critical-difference diagram.

/** @import { RankFigure } from './model.js' */
import { colourOf, shape } from './drawing.js';

const SCALE_WIDTH = 460;
const AXIS_Y = 52;
const ROW_HEIGHT = 20;
const CLIQUE_GAP = 7;
const LETTER_WIDTH = 7.5;
const MOST_TICKS = 12;

/** @typedef {(rank: number) => number} Scale */

/**
 * @param {RankFigure} figure
 * @returns {SVGElement}
 */
export function drawRanks(figure) {
  const count = figure.algorithms.length;
  const last = Math.max(count, 2);
  /** @type {Scale} */
  const place = (rank) => ((rank - 1) / (last - 1)) * SCALE_WIDTH;
  const longestName = Math.max(...figure.algorithms.map((algorithm) => algorithm.name.length));
  const margin = (longestName + 8) * LETTER_WIDTH + 20;
  const firstRow = AXIS_Y + 22 + figure.cliques.length * CLIQUE_GAP;
  const width = SCALE_WIDTH + 2 * margin;
  const height = firstRow + Math.ceil(count / 2) * ROW_HEIGHT;
  const ranks = figure.algorithms.map(({ name, meanRank }) => `${name} ${meanRank.toFixed(2)}`);
  return shape(
    'svg',
    {
      class: 'ranks',
      viewBox: `${-margin} 0 ${width} ${height}`,
      width,
      role: 'img',
      'aria-label': `Mean ranks: ${ranks.join(', ')}`,
    },
    ...axis(last, place),
    ...yardstick(figure.criticalDifference, last, place),
    ...figure.algorithms.flatMap((_, index) => pointer(figure, index, firstRow, place)),
    ...figure.cliques.map((_, index) => bar(figure, index, place)),
  );
}

/**
 * @param {number} last the worst possible rank
 * @param {Scale} place
 * @returns {SVGElement[]}
 */
function axis(last, place) {
  const parts = [shape('path', { class: 'rule', d: `M0 ${AXIS_Y}H${SCALE_WIDTH}` })];
  for (let rank = 1; rank <= last; rank += Math.ceil(last / MOST_TICKS)) {
    parts.push(shape('path', { class: 'rule', d: `M${place(rank)} ${AXIS_Y}v-5` }));
    parts.push(shape('text', { class: 'tick', x: place(rank), y: AXIS_Y - 9 }, String(rank)));
  }
  return parts;
}

/**
 * @param {number} difference
 * @param {number} last the worst possible rank
 * @param {Scale} place
 * @returns {SVGElement[]}
 */
function yardstick(difference, last, place) {
  const end = place(Math.min(1 + difference, last));
  const text = `CD = ${difference.toFixed(2)}${1 + difference > last ? ', longer than the axis' : ''}`;
  return [
    shape('path', { class: 'rule', d: `M0 16v8M0 20H${end}M${end} 16v8` }),
    shape('text', { class: 'tick', x: end / 2, y: 13 }, text),
  ];
}

/**
 * The better half is named on the left, and the rest on the right.
 * @param {RankFigure} figure
 * @param {number} index
 * @param {number} firstRow
 * @param {Scale} place
 * @returns {SVGElement[]}
 */
function pointer(figure, index, firstRow, place) {
  const { name, style, meanRank } = figure.algorithms[index];
  const count = figure.algorithms.length;
  const onLeft = index < count / 2;
  const y = firstRow + (onLeft ? index : count - 1 - index) * ROW_HEIGHT;
  const end = onLeft ? -12 : SCALE_WIDTH + 12;
  const anchor = { x: end + (onLeft ? -6 : 6), y: y + 4, 'text-anchor': onLeft ? 'end' : 'start' };
  return [
    shape('path', { d: `M${place(meanRank)} ${AXIS_Y}V${y}H${end}`, stroke: colourOf(style) }),
    shape('text', anchor, `${name} (${meanRank.toFixed(2)})`),
  ];
}

/**
 * @param {RankFigure} figure
 * @param {number} index
 * @param {Scale} place
 * @returns {SVGElement}
 */
function bar(figure, index, place) {
  const { first, last } = figure.cliques[index];
  const [from, to] = [first, last].map((position) => place(figure.algorithms[position].meanRank));
  return shape('path', {
    class: 'clique',
    d: `M${from - 3} ${AXIS_Y + 11 + index * CLIQUE_GAP}H${to + 3}`,
  });
}
