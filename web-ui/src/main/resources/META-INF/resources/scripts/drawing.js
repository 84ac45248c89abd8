// @ts-check
// What all figures share. Names reach the page only through textContent, so markup stays text.

/** @import { Axis, LineStyle, Option } from './model.js' */

const DARKEST_ON_DARK = 80;
const BREAK_ABOVE_FLOOR = 0.075;

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} name such as "quiet"
 * @returns {string}
 */
export function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * @param {string} colour such as #0072B2
 * @returns {number[]} red, green and blue
 */
export function channels(colour) {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

/**
 * The style's colour, lightened where it would vanish on the dark theme.
 * @param {LineStyle} style
 * @returns {string}
 */
export function colourOf(style) {
  if (document.documentElement.getAttribute('theme') !== 'dark') {
    return style.colour;
  }
  const rgb = channels(style.colour);
  const lightness = 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
  const share = lightness < DARKEST_ON_DARK ? 0.85 - lightness / 160 : 0.15;
  return `rgb(${rgb.map((channel) => Math.round(channel + (255 - channel) * share))})`;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(string | Node)} children
 * @returns {SVGElement}
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/**
 * A short piece of the style's line.
 * @param {LineStyle} style
 * @returns {SVGElement}
 */
export function swatch(style) {
  const dashes = style.dashes.map((length) => length * 2).join(' ');
  const stroke = { stroke: colourOf(style), 'stroke-width': 2.5, 'stroke-dasharray': dashes };
  return shape('svg', { width: 24, height: 8 }, shape('path', { d: 'M0 4H24', ...stroke }));
}

/**
 * The value at a coordinate, such as 1.23E−05, or 4,500 for a count.
 * @param {Axis} axis
 * @param {number} coordinate
 * @param {number} [digits]
 * @returns {string}
 */
export function valueText(axis, coordinate, digits = 3) {
  if (axis.floor !== null && coordinate <= axis.floor) {
    return '0';
  }
  const value = axis.logarithmic ? 10 ** coordinate : coordinate;
  if (!axis.logarithmic && Number.isSafeInteger(value)) {
    return value.toLocaleString('en').replace('-', '−');
  }
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${mantissa}E${exponent[0]}${exponent.slice(1).padStart(2, '0')}`.replaceAll('-', '−');
}

/**
 * The axis's own ticks, or while zoomed those that ECharts finds.
 * @param {Axis} axis
 * @param {boolean} zoomed
 * @returns {Option}
 */
export function ticksOption(axis, zoomed) {
  const customValues = zoomed ? null : axis.ticks.map((tick) => tick.coordinate);
  /** @type {(coordinate: number) => string} */
  const formatter = (coordinate) =>
    zoomed
      ? valueText(axis, coordinate)
      : (axis.ticks.find((tick) => tick.coordinate === coordinate)?.label ?? '');
  return {
    axisTick: { show: false, customValues },
    axisLabel: {
      customValues,
      formatter,
      showMinLabel: !zoomed,
      showMaxLabel: !zoomed,
      hideOverlap: true,
      color: themeColour('quiet'),
      fontSize: 11,
    },
  };
}

/**
 * @param {Axis} axis
 * @param {boolean} named whether there is room for its label
 * @returns {Option}
 */
export function axisOption(axis, named) {
  return {
    type: 'value',
    min: Math.min(axis.start, axis.end),
    max: Math.max(axis.start, axis.end),
    inverse: axis.start > axis.end,
    name: named ? axis.label : '',
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: themeColour('quiet') },
    axisLine: { show: false },
    splitLine: { lineStyle: { color: themeColour('line') } },
    ...ticksOption(axis, false),
  };
}

/**
 * What every plot has. Its margins grow until no label is clipped.
 * @param {Option} tooltip
 * @returns {Option}
 */
export function frameOption(tooltip) {
  return {
    animation: false,
    textStyle: { fontFamily: themeColour('lumo-font-family') },
    grid: {
      left: 46,
      right: 14,
      top: 8,
      bottom: 22,
      outerBoundsMode: 'auto',
      outerBounds: { left: 2, right: 2, top: 2, bottom: 2 },
    },
    tooltip: {
      className: 'plot-tooltip',
      confine: true,
      transitionDuration: 0,
      backgroundColor: themeColour('card'),
      borderColor: themeColour('strong-line'),
      textStyle: { color: themeColour('text'), fontSize: 12 },
      padding: 6,
      ...tooltip,
    },
  };
}

/**
 * @param {string} title
 * @param {(string | Node)[][]} rows
 * @returns {HTMLElement}
 */
export function tooltipTable(title, rows) {
  const lines = rows.map((cells) =>
    element('tr', '', ...cells.map((cell) => element('td', '', cell))),
  );
  return element('div', '', element('div', 'name', title), element('table', '', ...lines));
}

/**
 * Marks the gap between a logarithmic axis and its floor for 0.
 * @param {Axis} axis the vertical one
 * @param {number} x any coordinate within the horizontal axis
 * @returns {Option[]} a series, or none if the axis has no floor
 */
export function axisBreak(axis, x) {
  if (axis.floor === null) {
    return [];
  }
  const point = [x, axis.floor + (axis.end - axis.start) * BREAK_ABOVE_FLOOR];
  /** @type {(place: Option, api: Option) => Option} */
  const renderItem = (place, api) => ({
    type: 'path',
    x: place.coordSys.x,
    y: api.coord(point)[1],
    shape: { pathData: 'M-5 0L5 -4M-5 4L5 0' },
    style: { stroke: themeColour('quiet'), fill: null },
  });
  return [{ type: 'custom', silent: true, tooltip: { show: false }, data: [point], renderItem }];
}
