// Asks what lies under a resting pointer, and shows the answer as text.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";

const REST_MILLIS = 350;

export class Tip {
  #map;
  #tooltip = L.tooltip({ className: "leaflet-tip", opacity: 1, offset: [12, 0] });
  #timer = 0;
  /** @type {L.LatLng | undefined} The point that was asked about, until the pointer moves on. */
  #asked;

  /**
   * @param {L.Map} map
   * @param {(at: L.LatLng) => void} ask
   */
  constructor(map, ask) {
    this.#map = map;
    /** @param {L.LatLng} at */
    const rest = (at) => {
      this.#hide();
      this.#timer = setTimeout(() => ask((this.#asked = at)), REST_MILLIS);
    };
    map.on("mousemove", ({ latlng, originalEvent }) => (originalEvent.buttons ? this.#hide() : rest(latlng)));
    map.on("mouseout mousedown click movestart blur unload", () => this.#hide());
    // The keyboard's pointer is the cross at the centre.
    map.on("moveend", () => map.getContainer().matches(":focus-visible") && rest(map.getCenter()));
  }

  /** @param {string[]} lines the first is the heading */
  show(lines) {
    if (!this.#asked) return;
    const content = document.createElement("div");
    content.setAttribute("role", "status");
    content.append(...lines.map((line) => Object.assign(document.createElement("div"), { textContent: line })));
    this.#tooltip.setLatLng(this.#asked).setContent(content).addTo(this.#map);
  }

  #hide() {
    clearTimeout(this.#timer);
    this.#asked = undefined;
    this.#tooltip.remove();
  }
}
