// The browser half of org.outrider.web.chart.Chart.
import * as echarts from "../vendor/echarts/echarts.esm.min.js";

/** Draws once it has a size, so it may start inside a closed fold or tab. Then it has the attribute `painted`. */
class EChart extends HTMLElement {
  /** @type {echarts.ECharts | undefined} */
  #chart;
  /** @type {echarts.EChartsOption | undefined} */
  #option;
  #resizes = new ResizeObserver(() => (this.#chart ? this.#chart.resize() : this.#draw()));

  connectedCallback() {
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
  }

  /** @param {echarts.EChartsOption} option */
  setOption(option) {
    this.#option = option;
    this.#draw();
  }

  #draw() {
    if (!this.#option || this.clientWidth === 0) return;
    this.#chart ??= echarts.init(this, null, { renderer: "svg" });
    // Rich-text tooltips are drawn as shapes, so no name can be taken for HTML.
    const tooltip = this.#option.tooltip && { ...this.#option.tooltip, renderMode: "richText", confine: true };
    const textStyle = { fontFamily: getComputedStyle(this).fontFamily, ...this.#option.textStyle };
    this.#chart.setOption({ animation: false, ...this.#option, textStyle, tooltip }, { notMerge: true });
    this.toggleAttribute("painted", true);
  }
}

customElements.define("e-chart", EChart);
