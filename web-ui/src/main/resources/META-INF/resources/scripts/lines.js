// @ts-check
// Plots of lines with their bands.

/** @import { Line, LinePanel, Option } from './model.js' */
import {
  axisBreak,
  axisOption,
  colourOf,
  frameOption,
  swatch,
  themeColour,
  tooltipTable,
  valueText,
} from './drawing.js';

const MOST_TOOLTIP_ROWS = 12;

/**
 * @param {LinePanel} panel
 * @param {Set<string>} hidden the names that the legend has switched off
 * @param {boolean} large
 * @returns {Option}
 */
export function linesOption(panel, hidden, large) {
  const lines = panel.lines.filter((line) => !hidden.has(line.name));
  return {
    ...frameOption({
      trigger: 'axis',
      axisPointer: { lineStyle: { color: themeColour('quiet') } },
      formatter: (/** @type {{axisValue: number}[]} */ hits) =>
        tooltip(panel, lines, hits[0].axisValue),
    }),
    xAxis: axisOption(panel.x, large),
    yAxis: axisOption(panel.y, large),
    series: [
      ...lines.filter((line) => line.lower.length > 0).map(band),
      ...lines.map(curve),
      ...axisBreak(panel.y, panel.x.start),
    ],
  };
}

/**
 * @param {Line} line
 * @returns {Option}
 */
function curve(line) {
  const width = 1.6;
  const dashes = line.style.dashes.map((length) => length * width);
  const placed = line.y.filter((y) => y !== null).length;
  return {
    type: 'line',
    data: line.x.map((x, index) => [x, line.y[index]]),
    showSymbol: placed === 1,
    symbolSize: 5,
    color: colourOf(line.style),
    lineStyle: { width, type: dashes.length > 0 ? dashes : 'solid' },
    emphasis: { disabled: true },
  };
}

/**
 * @param {Line} line
 * @returns {Option}
 */
function band(line) {
  /** @type {(edge: (number | null)[]) => (number | null)[][]} */
  const along = (edge) => line.x.map((x, index) => [x, edge[index]]).filter(([, y]) => y !== null);
  const outline = [...along(line.lower), ...along(line.upper).reverse()];
  return {
    type: 'custom',
    silent: true,
    clip: true,
    tooltip: { show: false },
    data: outline.slice(0, 1),
    renderItem: (/** @type {unknown} */ _, /** @type {Option} */ api) => ({
      type: 'polygon',
      shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: colourOf(line.style), opacity: 0.13 },
    }),
  };
}

/**
 * Each line's last value at or left of x, from the top down. The axis may fall.
 * @param {LinePanel} panel
 * @param {Line[]} lines
 * @param {number} x
 * @returns {HTMLElement}
 */
function tooltip(panel, lines, x) {
  const direction = Math.sign(panel.x.end - panel.x.start);
  const rows = lines
    .flatMap((line) => {
      const y = line.y[line.x.findLastIndex((candidate) => direction * (candidate - x) <= 0)];
      return y === null || y === undefined ? [] : [{ line, y }];
    })
    .sort((first, second) => second.y - first.y)
    .map(({ line, y }) => [swatch(line.style), line.name, valueText(panel.y, y)]);
  const omitted = rows.splice(0, Math.max(0, rows.length - MOST_TOOLTIP_ROWS)).length;
  if (omitted > 0) {
    rows.unshift(['', `${omitted} more above`, '']);
  }
  return tooltipTable(`${panel.x.label}: ${valueText(panel.x, x)}`, rows);
}
