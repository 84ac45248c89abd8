// @ts-check
// The element <figure-view>, whose property "model" is a figure as JSON.

/** @import { Axis, BoxPanel, Figure, LinePanel, Named } from './model.js' */
import { boxesOption } from './boxes.js';
import { drawContour } from './contour.js';
import { element, swatch } from './drawing.js';
import { linesOption } from './lines.js';
import { Plot } from './plot.js';
import { drawRanks } from './ranks.js';

class FigureView extends HTMLElement {
  /** @type {Figure | null} */
  #figure = null;
  /** @type {Plot[]} */
  #plots = [];
  /** @type {Set<string>} */
  #hidden = new Set();
  #onThemeChange = () => this.#render();

  /** @param {string} json */
  set model(json) {
    this.#figure = JSON.parse(json);
    this.#render();
  }

  /** @returns {void} */
  connectedCallback() {
    // A property that was set before this class was defined hides the setter.
    const early = Object.getOwnPropertyDescriptor(this, 'model');
    if (early) {
      Reflect.deleteProperty(this, 'model');
      this.#figure = JSON.parse(early.value);
    }
    window.addEventListener('theme-change', this.#onThemeChange);
    this.#render();
  }

  /** @returns {void} */
  disconnectedCallback() {
    window.removeEventListener('theme-change', this.#onThemeChange);
    this.#dispose();
  }

  /** @returns {void} */
  #dispose() {
    this.#plots.splice(0).forEach((plot) => plot.dispose());
  }

  /** @returns {void} */
  #redraw() {
    this.#plots.forEach((plot) => plot.draw());
  }

  /** @returns {void} */
  #render() {
    const figure = this.#figure;
    if (!figure || !this.isConnected) {
      return;
    }
    this.#dispose();
    if (figure.kind === 'ranks') {
      this.replaceChildren(drawRanks(figure));
    } else if (figure.kind === 'contour') {
      this.replaceChildren(drawContour(figure));
    } else {
      this.#renderPanels(figure.panels);
    }
  }

  /**
   * @param {(LinePanel | BoxPanel)[]} panels
   * @returns {void}
   */
  #renderPanels(panels) {
    const large = panels.length === 1;
    /** @type {Named[]} */
    const named = panels.flatMap(
      (panel) => /** @type {Named[]} */ ('lines' in panel ? panel.lines : panel.samples),
    );
    const distinct = [...new Map(named.map((item) => [item.name, item])).values()];
    const legend = element(
      'div',
      'legend',
      ...(distinct.length > 1 ? distinct : []).map((item) => this.#toggle(item)),
    );
    const guide = large ? this.#zoomGuide() : axesGuide(panels[0]);
    const drawn = panels.map((panel) => this.#panel(panel, large));
    this.replaceChildren(
      element('div', 'plot-header', legend, guide),
      element('div', 'panels', ...drawn),
    );
  }

  /**
   * @param {LinePanel | BoxPanel} panel
   * @param {boolean} large
   * @returns {HTMLElement}
   */
  #panel(panel, large) {
    const option = () =>
      'lines' in panel
        ? linesOption(panel, this.#hidden, large)
        : boxesOption(panel, this.#hidden, large);
    /** @type {Record<string, Axis>} */
    const axes = 'lines' in panel ? { xAxis: panel.x, yAxis: panel.y } : { yAxis: panel.y };
    const plot = new Plot(`${panel.title} ${panel.y.label}`, option, large ? axes : {});
    this.#plots.push(plot);
    const title = element(panel.link && !large ? 'a' : 'span', '', panel.title);
    if (title instanceof HTMLAnchorElement) {
      title.href = panel.link;
      plot.element.addEventListener('click', () => title.click());
    }
    return element(
      'figure',
      large ? 'panel large' : 'panel',
      element('figcaption', '', title),
      plot.element,
    );
  }

  /**
   * A legend's entry, which switches its name on and off in all panels.
   * @param {Named} item
   * @returns {HTMLElement}
   */
  #toggle({ name, style }) {
    const button = element('button', '', swatch(style), name);
    button.ariaPressed = String(!this.#hidden.has(name));
    button.addEventListener('click', () => {
      if (!this.#hidden.delete(name)) {
        this.#hidden.add(name);
      }
      button.ariaPressed = String(!this.#hidden.has(name));
      this.#redraw();
    });
    return button;
  }

  /** @returns {HTMLElement} */
  #zoomGuide() {
    const reset = element('button', 'text-button', 'Reset zoom');
    reset.addEventListener('click', () => this.#redraw());
    return element('span', 'guide', 'Drag to zoom. ', reset);
  }
}

/**
 * Small panels have no room to name their axes.
 * @param {LinePanel | BoxPanel} panel
 * @returns {HTMLElement}
 */
function axesGuide(panel) {
  const up = panel.y.label === panel.title ? '' : `↑ ${panel.y.label}`;
  const across = 'lines' in panel ? `→ ${panel.x.label}` : '';
  return element('span', 'guide', `${up}\u2003${across}`);
}

customElements.define('figure-view', FigureView);
