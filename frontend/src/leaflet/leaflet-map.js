// The browser half of org.outrider.web.leaflet.LeafletMap.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";
import { Clutter } from "./clutter.js";
import { placeLabels } from "./labels.js";
import { createLineSet } from "./line-set.js";
import { createNames, Names } from "./names.js";
import { createAreas, createLines, createMarkers } from "./shapes.js";
import { Tip } from "./tip.js";

/**
 * @typedef {{type: "tiles", url: string}} TilesSpec
 * @typedef {TilesSpec | import("./line-set.js").LineSetSpec | import("./shapes.js").LinesSpec
 *   | import("./shapes.js").AreasSpec | import("./shapes.js").MarkersSpec | import("./names.js").NamesSpec} LayerSpec
 */

const LINES_Z_INDEX = 400;
const MARKERS_Z_INDEX = 600;

/** Has the attribute `painted` whenever every layer that was asked for is on the screen. */
class LeafletMap extends HTMLElement {
  /** @type {L.Map | undefined} */
  #map;
  /** @type {Map<string, L.Layer>} */
  #layers = new Map();
  /** @type {Map<string, LayerSpec | null>} */
  #wanted = new Map();
  /** @type {Map<string, L.Renderer>} */
  #renderers = new Map();
  /** @type {L.LatLngBounds | undefined} What to keep in view as the map is resized, until the user takes over. */
  #kept;
  /** @type {L.LatLngBounds | undefined} */
  #home;
  /** @type {Tip | undefined} */
  #tip;
  #loading = 0;
  #labelFrame = 0;
  #credit = "";
  #scale = L.control.scale({ imperial: false });
  #resizes = new ResizeObserver(() => {
    this.map.invalidateSize({ animate: false });
    this.#fit();
  });

  connectedCallback() {
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#labelFrame);
    this.#map?.remove();
    this.#map = undefined;
    [this.#layers, this.#wanted, this.#renderers].forEach((byName) => byName.clear());
  }

  /** The Leaflet map itself. It has its own element because Vaadin rewrites the classes of this one. */
  get map() {
    if (!this.#map) {
      const container = document.createElement("div");
      this.replaceChildren(container);
      const map = L.map(container, {
        zoomSnap: 0.25,
        maxZoom: 19,
        keyboardPanDelta: 24,
        fadeAnimation: false,
        trackResize: false,
      });
      map.setView([0, 0], 2).attributionControl.setPrefix("Leaflet");
      map.on("click", ({ latlng }) => this.#point("map-click", latlng));
      // The arrow keys move the map under a cross at its centre, and Enter clicks there.
      container.addEventListener("keydown", (event) => {
        if (event.key === "Enter" && event.target === container) this.#point("map-click", map.getCenter());
      });
      map.on("moveend", () => {
        this.#relabel();
        const view = map.getBounds();
        const detail = { south: view.getSouth(), west: view.getWest(), north: view.getNorth(), east: view.getEast() };
        this.dispatchEvent(new CustomEvent("map-view", { detail }));
      });
      for (const gesture of ["pointerdown", "wheel", "keydown"]) {
        container.addEventListener(gesture, () => (this.#kept = undefined), { capture: true, passive: true });
      }
      this.#map = map;
      this.#tip = new Tip(map, (at) => this.#point("map-hover", at));
      this.#addHomeButton();
    }
    return this.#map;
  }

  /** @param {L.LatLngTuple[]} corners */
  fitBounds(corners) {
    this.#kept = this.#home = L.latLngBounds(corners);
    this.#fit();
  }

  /**
   * @param {L.LatLngTuple} centre
   * @param {number} zoom
   */
  centreOn(centre, zoom) {
    this.#kept = undefined;
    this.map.setView(centre, zoom, { animate: false });
  }

  /** @param {L.LatLngTuple[]} corners */
  zoomTo(corners) {
    this.#kept = undefined;
    this.#frame(L.latLngBounds(corners), 16);
  }

  /** @param {L.LatLngTuple[]} corners */
  reveal(corners) {
    if (this.map.getBounds().contains(L.latLngBounds(corners))) return;
    this.#kept = undefined;
    this.#frame(L.latLngBounds(corners), this.map.getZoom());
  }

  /** @param {string[]} lines */
  showTip(lines) {
    this.#tip?.show(lines);
  }

  /**
   * Keeps another map on the same view as this one, whichever of them is moved.
   * @param {LeafletMap} other
   */
  moveWith(other) {
    let following = false;
    for (const [leader, follower] of [[this, other], [other, this]]) {
      leader.map.on("move", () => {
        if (following || leader.#kept) return;
        following = true;
        follower.#kept = undefined;
        follower.map.setView(leader.map.getCenter(), leader.map.getZoom(), { animate: false });
        following = false;
      });
    }
  }

  /**
   * @param {string} credit HTML
   * @param {boolean} scale
   */
  setFurniture(credit, scale) {
    this.map.attributionControl.removeAttribution(this.#credit).addAttribution(credit);
    this.#credit = credit;
    if (scale) this.#scale.addTo(this.map);
    else this.#scale.remove();
  }

  /**
   * @param {string} name
   * @param {number} order
   * @param {LayerSpec | null} spec
   */
  async setLayer(name, order, spec) {
    this.#wanted.set(name, spec);
    this.#loading++;
    this.removeAttribute("painted");
    try {
      const layer = spec && (await this.#create(name, order, spec));
      if (this.#wanted.get(name) !== spec) return;
      this.#layers.get(name)?.remove();
      this.#layers.delete(name);
      if (layer) this.#layers.set(name, layer.addTo(this.map));
      this.#relabel();
      if (spec?.type === "lineSet") this.removeAttribute("failed");
    } catch (error) {
      this.setAttribute("failed", "");
      throw error;
    } finally {
      this.#loading--;
      requestAnimationFrame(() => setTimeout(() => this.toggleAttribute("painted", this.#loading === 0)));
    }
  }

  /**
   * @param {string} name
   * @param {number} order
   * @param {LayerSpec} spec
   * @returns {L.Layer | Promise<L.Layer>}
   */
  #create(name, order, spec) {
    switch (spec.type) {
      case "tiles":
        return L.tileLayer(spec.url, { maxZoom: 19, className: "leaflet-base", referrerPolicy: "origin" });
      case "lineSet":
        return createLineSet(spec, this.#pane(name, LINES_Z_INDEX + order));
      case "names":
        return createNames(spec, this.#pane(name, LINES_Z_INDEX + order));
      case "areas":
        return createAreas(spec, this.#renderer(name, order));
      case "lines":
        return createLines(spec, this.#renderer(name, order));
      case "markers":
        return createMarkers(spec, this.#pane(name, MARKERS_Z_INDEX + order), (id, to) =>
          this.#emit("marker-drag", to, { id }),
        );
    }
  }

  /**
   * @param {string} name
   * @param {number} order
   */
  #renderer(name, order) {
    const renderer = this.#renderers.get(name) ?? L.svg({ pane: this.#pane(name, LINES_Z_INDEX + order) });
    this.#renderers.set(name, renderer);
    return renderer;
  }

  /**
   * @param {string} name
   * @param {number} zIndex
   */
  #pane(name, zIndex) {
    (this.map.getPane(name) ?? this.map.createPane(name)).style.zIndex = String(zIndex);
    return name;
  }

  /**
   * @param {string} type
   * @param {L.LatLng} at
   */
  #point(type, at) {
    const beside = this.map.containerPointToLatLng(this.map.latLngToContainerPoint(at).add([100, 0]));
    this.#emit(type, at, { metersPerPixel: at.distanceTo(beside) / 100 });
  }

  /** Places captions and then street names, once for all that changes before the next frame. */
  #relabel() {
    cancelAnimationFrame(this.#labelFrame);
    this.#labelFrame = requestAnimationFrame(() => {
      const map = this.map;
      const clutter = new Clutter(map.getSize());
      const lines = [...this.#wanted.values()].flatMap((spec) => (spec?.type === "lines" ? spec.lines : []));
      // A plain stroke is only a glow under something else.
      for (const { paths, stroke } of lines.filter((line) => line.stroke.cased || line.stroke.dashes)) {
        paths.forEach((path) => clutter.addRoute(path.map((at) => map.latLngToContainerPoint(at)), stroke.width));
      }
      placeLabels(this, clutter);
      for (const layer of this.#layers.values()) {
        if (layer instanceof Names) layer.draw(clutter);
      }
    });
  }

  #fit() {
    if (this.#kept && this.clientWidth > 0) {
      this.map.invalidateSize({ animate: false });
      this.#frame(this.#kept, 17);
    }
  }

  /**
   * Leaves more room at the top, where pins stick up and controls float.
   * @param {L.LatLngBounds} bounds
   * @param {number} maxZoom
   */
  #frame(bounds, maxZoom) {
    const side = Math.min(48, 0.1 * this.clientWidth);
    const top = Math.min(92, Math.max(48, 0.15 * this.clientHeight));
    this.map.fitBounds(bounds, { paddingTopLeft: [side, top], paddingBottomRight: [side, 32], maxZoom, animate: false });
  }

  /** A third button under the two that zoom. */
  #addHomeButton() {
    const title = "Back to the overview";
    const button = Object.assign(document.createElement("a"), { href: "#", className: "leaflet-home", title });
    Object.assign(button, { role: "button", ariaLabel: title });
    L.DomEvent.disableClickPropagation(button).on(button, "click", (event) => {
      L.DomEvent.stop(event);
      this.#kept = this.#home;
      this.#fit();
    });
    this.map.zoomControl.getContainer()?.append(button);
  }

  /**
   * @param {string} type
   * @param {L.LatLng} at
   * @param {object} more
   */
  #emit(type, at, more) {
    this.dispatchEvent(new CustomEvent(type, { detail: { lat: at.lat, lon: at.wrap().lng, ...more } }));
  }
}

customElements.define("leaflet-map", LeafletMap);
