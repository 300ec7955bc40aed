// The browser half of org.outrider.web.evacuation.Playback. Every label is set as text, never as HTML.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";

/**
 * @typedef {[time: number, lat: number, lon: number]} Fix
 * @typedef {{label: string, probe: boolean, fixes: Fix[]}} Mover
 * @typedef {{time: number, at: L.LatLngTuple, className: string, symbol: string, title: string, caption: string}} Mark
 * @typedef {{end: number, unit: string, movers: Mover[], marks: Mark[]}} Day
 */

const SECONDS_TO_PLAY = 20;
const LOG_LOOKAHEAD_PIXELS = 120;
const STEPS = 1000;
const TRAILS_Z_INDEX = "450";

/**
 * @param {string} className
 * @param {string} text
 * @param {string} title
 * @param {string} caption
 */
function icon(className, text, title, caption) {
  const html = document.createElement("span");
  html.append(Object.assign(document.createElement("span"), { className: `leaflet-face ${className}`, textContent: text, title }));
  if (caption) html.append(Object.assign(document.createElement("span"), { className: "leaflet-caption", textContent: caption }));
  return L.divIcon({ html, className: "leaflet-anchor", iconSize: [0, 0] });
}

/**
 * The way that a mover has come by a time, ending where it is.
 * @param {Fix[]} fixes
 * @param {number} time
 * @returns {L.LatLngTuple[]}
 */
function trail(fixes, time) {
  const next = fixes.findIndex(([at]) => at > time);
  /** @type {L.LatLngTuple[]} */
  const points = fixes.slice(0, next < 0 ? undefined : Math.max(1, next)).map(([, lat, lon]) => [lat, lon]);
  if (next > 0) {
    const [from, to] = [fixes[next - 1], fixes[next]];
    const share = (time - from[0]) / (to[0] - from[0]);
    points.push([from[1] + share * (to[1] - from[1]), from[2] + share * (to[2] - from[2])]);
  }
  return points;
}

/** A play button, a slider and a clock, which move vehicles on a map. Rows of the log with a `data-time` keep pace. */
class DayPlayback extends HTMLElement {
  #button = document.createElement("button");
  #slider = Object.assign(document.createElement("input"), { type: "range", min: "0", max: String(STEPS), ariaLabel: "Time" });
  #clock = Object.assign(document.createElement("output"), { ariaLive: "off" });
  #layers = L.layerGroup();
  /** @type {L.Renderer | undefined} */
  #renderer;
  /** @type {((time: number) => void)[]} */
  #painters = [];
  #end = 0;
  #unit = "";
  #time = 0;
  #frame = 0;

  constructor() {
    super();
    this.#button.onclick = () => (this.#frame ? this.#pause() : this.#play());
    this.#slider.oninput = () => this.seek((this.#end * this.#slider.valueAsNumber) / STEPS);
  }

  connectedCallback() {
    this.replaceChildren(this.#button, this.#slider, this.#clock);
    this.#pause();
  }

  disconnectedCallback() {
    this.#pause();
  }

  /**
   * @param {{map: L.Map}} host
   * @param {HTMLElement} log
   * @param {Day} day
   */
  setDay({ map }, log, { end, unit, movers, marks }) {
    (map.getPane("trails") ?? map.createPane("trails")).style.zIndex = TRAILS_Z_INDEX;
    (map.getPane("movers") ?? map.createPane("movers")).style.zIndex = "640";
    this.#renderer ??= L.svg({ pane: "trails" });
    this.#layers.clearLayers().addTo(map);
    this.#end = end;
    this.#unit = unit;
    this.#painters = [
      ...marks.map((mark) => this.#addMark(mark)),
      ...movers.map((mover) => this.#addMover(mover)),
      this.#addLog(log),
    ];
    log.onclick = ({ target }) => {
      const time = target instanceof Element && target.closest("[data-time]")?.getAttribute("data-time");
      if (time) this.seek(Number(time));
    };
    this.seek(0);
  }

  /** @param {number} time */
  seek(time) {
    this.#pause();
    this.#show(time);
  }

  /**
   * While the day plays, each new event is scrolled into view, within its own panel only.
   * @param {HTMLElement} log
   */
  #addLog(log) {
    /** @type {Element | undefined} */
    let shown;
    return (/** @type {number} */ now) => {
      const rows = [...log.querySelectorAll("[data-time]")];
      const latest = rows.filter((row) => !row.toggleAttribute("data-future", Number(row.getAttribute("data-time")) > now)).pop();
      const panel = log.closest(".scroll");
      if (this.#frame && panel && latest && latest !== shown && log.offsetParent) {
        panel.scrollTop += latest.getBoundingClientRect().bottom - panel.getBoundingClientRect().bottom + LOG_LOOKAHEAD_PIXELS;
      }
      shown = latest;
    };
  }

  /** @param {Mark} mark */
  #addMark({ time, at, className, symbol, title, caption }) {
    const marker = L.marker(at, { icon: icon(className, symbol, title, caption), pane: "movers", interactive: false, keyboard: false });
    this.#layers.addLayer(marker);
    return (/** @type {number} */ now) => marker.getElement()?.toggleAttribute("data-future", time > now);
  }

  /** @param {Mover} mover */
  #addMover({ label, probe, fixes }) {
    const look = probe ? { color: "#cc79a7", weight: 10, opacity: 0.6 } : { color: "#0072b2", weight: 4 };
    const line = L.polyline([], { ...look, renderer: this.#renderer, interactive: false });
    const marker = L.marker([fixes[0][1], fixes[0][2]], {
      icon: icon(probe ? "probe" : "convoy", label, "", ""),
      pane: "movers",
      zIndexOffset: probe ? 2000 : 1000,
      interactive: false,
      keyboard: false,
    });
    this.#layers.addLayer(line).addLayer(marker);
    return (/** @type {number} */ now) => {
      const points = trail(fixes, now);
      line.setLatLngs(points.length > 1 ? points : []);
      marker.setLatLng(points[points.length - 1]).setOpacity(now >= fixes[0][0] && now < fixes[fixes.length - 1][0] ? 1 : 0);
    };
  }

  #play() {
    const from = this.#time >= this.#end ? 0 : this.#time;
    const started = performance.now();
    const step = () => {
      this.#show(Math.min(this.#end, from + (this.#end * (performance.now() - started)) / 1000 / SECONDS_TO_PLAY));
      if (this.#time < this.#end) this.#frame = requestAnimationFrame(step);
      else this.#pause();
    };
    this.#button.textContent = "Pause";
    step();
  }

  #pause() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#button.textContent = "Play";
  }

  /** @param {number} time */
  #show(time) {
    this.#time = time;
    this.#slider.valueAsNumber = this.#end > 0 ? (STEPS * time) / this.#end : 0;
    this.#clock.textContent = `${time.toFixed(1)} of ${this.#end.toFixed(1)}${this.#unit}`;
    this.#slider.ariaValueText = this.#clock.textContent;
    this.#painters.forEach((paint) => paint(time));
  }
}

customElements.define("day-playback", DayPlayback);
