// @ts-check
// The figures as the server sends them. Values are coordinates on their axis; null has no place.

/**
 * @typedef {object} Axis
 * @property {string} label
 * @property {boolean} logarithmic whether a coordinate is a decimal logarithm
 * @property {number} start
 * @property {number} end
 * @property {number | null} floor the coordinate at which a logarithmic axis shows 0
 * @property {{coordinate: number, label: string}[]} ticks
 */

/** @typedef {{colour: string, dashes: number[]}} LineStyle */
/** @typedef {{name: string, style: LineStyle}} Named */
/** @typedef {(number | null)[]} Coordinates */
/** @typedef {Named & {x: number[], y: Coordinates, lower: Coordinates, upper: Coordinates}} Line */
/** @typedef {Named & {box: number[], outliers: number[], notFinite: number}} Sample */
/** @typedef {{title: string, link: string, y: Axis}} Panel */
/** @typedef {Panel & {x: Axis, lines: Line[]}} LinePanel */
/** @typedef {Panel & {samples: Sample[]}} BoxPanel */
/** @typedef {{kind: 'lines', panels: LinePanel[]}} LineFigure */
/** @typedef {{kind: 'boxes', panels: BoxPanel[]}} BoxFigure */

/**
 * @typedef {object} RankFigure
 * @property {'ranks'} kind
 * @property {(Named & {meanRank: number})[]} algorithms the best first
 * @property {{first: number, last: number}[]} cliques
 * @property {number} criticalDifference
 */

/**
 * @typedef {object} ContourFigure
 * @property {'contour'} kind
 * @property {string} title
 * @property {number} side
 * @property {number[]} lower
 * @property {number[]} upper
 * @property {number[]} heights from 0 to 1, row by row from the bottom
 * @property {string[]} colours one for each band
 */

/** @typedef {LineFigure | BoxFigure | RankFigure | ContourFigure} Figure */

/** @typedef {Record<string, any>} Option a part of an ECharts option */

export {};
