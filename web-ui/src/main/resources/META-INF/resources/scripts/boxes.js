// @ts-check
// Box plots.

/** @import { BoxPanel, Option, Sample } from './model.js' */
import {
  axisBreak,
  axisOption,
  colourOf,
  frameOption,
  themeColour,
  tooltipTable,
  valueText,
} from './drawing.js';

const PARTS = ['Lower whisker', 'Lower quartile', 'Median', 'Upper quartile', 'Upper whisker'];

/**
 * @param {BoxPanel} panel
 * @param {Set<string>} hidden the names that the legend has switched off
 * @param {boolean} large
 * @returns {Option}
 */
export function boxesOption(panel, hidden, large) {
  const samples = panel.samples.filter((sample) => !hidden.has(sample.name));
  return {
    ...frameOption({
      trigger: 'axis',
      axisPointer: { type: 'none' },
      formatter: (/** @type {{axisValue: string}[]} */ hits) =>
        tooltip(panel, samples[Number(hits[0].axisValue)]),
    }),
    xAxis: namesOption(samples, large),
    yAxis: axisOption(panel.y, large),
    series: [
      { type: 'boxplot', boxWidth: [4, 44], data: samples.map(box), emphasis: { disabled: true } },
      { type: 'scatter', symbolSize: 4, data: samples.flatMap(outliers) },
      ...axisBreak(panel.y, 0),
    ],
  };
}

/**
 * @param {Sample[]} samples
 * @param {boolean} large
 * @returns {Option}
 */
function namesOption(samples, large) {
  return {
    type: 'category',
    data: samples.map((_, index) => String(index)),
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: themeColour('strong-line') } },
    axisLabel: {
      interval: 0,
      rotate: samples.length > (large ? 8 : 5) ? 40 : 0,
      width: large ? 140 : 52,
      overflow: 'truncate',
      ellipsis: '…',
      color: themeColour('quiet'),
      fontSize: 11,
      formatter: (/** @type {string} */ index) => samples[Number(index)].name,
    },
  };
}

/**
 * @param {Sample} sample
 * @returns {Option}
 */
function box(sample) {
  const itemStyle = {
    color: themeColour('card'),
    borderColor: colourOf(sample.style),
    borderWidth: 1.5,
  };
  return { value: sample.box.length > 0 ? sample.box : PARTS.map(() => null), itemStyle };
}

/**
 * @param {Sample} sample
 * @param {number} index
 * @returns {Option[]}
 */
function outliers(sample, index) {
  return sample.outliers.map((y) => ({
    value: [index, y],
    itemStyle: { color: colourOf(sample.style) },
  }));
}

/**
 * @param {BoxPanel} panel
 * @param {Sample} sample
 * @returns {HTMLElement}
 */
function tooltip(panel, sample) {
  const rows = sample.box.map((y, index) => [PARTS[index], valueText(panel.y, y)]).reverse();
  if (sample.notFinite > 0) {
    rows.push(['Not finite, so not drawn', String(sample.notFinite)]);
  }
  return tooltipTable(sample.name, rows);
}
