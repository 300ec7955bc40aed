// Writes the names of a line set's lines along them, so that a map with no base tiles can still be read.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";
import { loadGeometry } from "./geometry.js";

/**
 * @typedef {{type: "names", url: string, minZoomOfRank: number[]}} NamesSpec
 * @typedef {{x: number, y: number}} Pixel
 * @typedef {{name: string, rank: number, dots: Pixel[]}} Street Its dots lie evenly along what is in view of it.
 */

const DOT_SPACING = 6;
const CLEARANCE = 24;
const MAX_NAMES = 70;
const MAX_STREETS_TRIED = 400;
const SPOTS_TRIED = [0.5, 0.3, 0.7, 0.15, 0.85];
/** How far the middle of a name may lie above its street. The further ones clear a route along it. */
const LIFTS = [7, 13, -13];

/**
 * The line through the dots near a spot, if they lie straight enough and reach far enough to carry a name.
 * @param {Pixel[]} dots
 * @param {Pixel} spot
 * @param {number} width
 */
function findBaseline(dots, spot, width) {
  const near = dots.filter(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) <= width / 2);
  /** @param {(dot: Pixel) => number} value */
  const mean = (value) => near.reduce((sum, dot) => sum + value(dot), 0) / near.length;
  const [x, y] = [mean((dot) => dot.x), mean((dot) => dot.y)];
  const xx = mean((dot) => (dot.x - x) ** 2);
  const yy = mean((dot) => (dot.y - y) ** 2);
  const xy = mean((dot) => (dot.x - x) * (dot.y - y));
  const gap = Math.hypot((xx - yy) / 2, xy);
  const [along, across] = [(xx + yy) / 2 + gap, (xx + yy) / 2 - gap];
  return Math.sqrt(12 * along) > 0.7 * width && across < 16 ? { x, y, angle: Math.atan2(2 * xy, xx - yy) / 2 } : null;
}

/**
 * Small boxes along the middle of a name.
 * @param {Pixel & {angle: number}} line
 * @param {number} width
 * @param {number} lift
 * @param {number} size
 */
function lettersOf({ x, y, angle }, width, lift, size) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: width / 4 + 1 }, (_, step) => 4 * step - width / 2).map((along) => ({
    x: x + along * cos + lift * sin,
    y: y + along * sin - lift * cos,
    width: size,
    height: size,
  }));
}

export class Names extends L.Layer {
  #canvas = L.DomUtil.create("canvas", "leaflet-names leaflet-zoom-hide");

  /**
   * @param {NamesSpec} spec
   * @param {import("./geometry.js").Geometry} geometry
   * @param {string} pane
   */
  constructor(spec, geometry, pane) {
    super();
    this.spec = spec;
    this.geometry = geometry;
    this.pane = pane;
  }

  /** @param {L.Map} map */
  onAdd(map) {
    map.getPane(this.pane)?.append(this.#canvas);
    return this;
  }

  onRemove() {
    this.#canvas.remove();
    return this;
  }

  /** @param {import("./clutter.js").Clutter} clutter What the names keep off. */
  draw(clutter) {
    const size = this._map.getSize();
    const density = window.devicePixelRatio;
    Object.assign(this.#canvas, { width: size.x * density, height: size.y * density });
    this.#canvas.style.width = `${size.x}px`;
    L.DomUtil.setPosition(this.#canvas, this._map.containerPointToLayerPoint([0, 0]));
    const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
    const font = `10.5px ${getComputedStyle(this.#canvas).fontFamily}`;
    Object.assign(context, { font, fillStyle: "#566270", strokeStyle: "#f6f7f8", lineWidth: 3, lineJoin: "round" });
    Object.assign(context, { textAlign: "center", textBaseline: "middle" });
    /** @type {Pixel[][]} */
    const taken = [];
    for (const { name, dots } of this.#streetsInView(size)) {
      const width = context.measureText(name).width;
      for (const spot of SPOTS_TRIED) {
        const line = findBaseline(dots, dots[Math.floor(spot * dots.length)], width);
        if (!line) continue;
        const room = [-0.5, -0.25, 0, 0.25, 0.5].map((share) => ({
          x: line.x + share * width * Math.cos(line.angle),
          y: line.y + share * width * Math.sin(line.angle),
        }));
        /** @param {Pixel} at */
        const blocked = ({ x, y }) =>
          Math.min(x, y, size.x - x, size.y - y) < 12 ||
          taken.some((other) => other.some((dot) => Math.hypot(dot.x - x, dot.y - y) < CLEARANCE));
        if (room.some(blocked)) continue;
        const lift = LIFTS.find((each) => !lettersOf(line, width, each, 3).some((box) => clutter.harm(box) > 0));
        if (lift === undefined) continue;
        lettersOf(line, width, lift, 14).forEach((box) => clutter.addSolid(box));
        context.setTransform(density, 0, 0, density, density * line.x, density * line.y);
        context.rotate(line.angle);
        context.strokeText(name, 0, -lift);
        context.fillText(name, 0, -lift);
        taken.push(room);
        break;
      }
      if (taken.length === MAX_NAMES) return;
    }
  }

  /**
   * The most important first.
   * @param {L.Point} size
   */
  #streetsInView(size) {
    const { ranks, starts, points, boxes, nameOfLine, names } = this.geometry;
    const zoom = this._map.getZoom();
    const scale = 256 * 2 ** zoom;
    const corner = this._map.project(this._map.containerPointToLatLng([0, 0]));
    /** @type {Map<number, Street>} */
    const streets = new Map();
    ranks.forEach((rank, line) => {
      const name = names[nameOfLine[line]];
      if (!name || zoom < this.spec.minZoomOfRank[rank]) return;
      if (boxes[4 * line] * scale > corner.x + size.x || boxes[4 * line + 2] * scale < corner.x) return;
      if (boxes[4 * line + 1] * scale > corner.y + size.y || boxes[4 * line + 3] * scale < corner.y) return;
      const street = streets.get(nameOfLine[line]) ?? { name, rank, dots: [] };
      streets.set(nameOfLine[line], street);
      street.rank = Math.min(street.rank, rank);
      let next = 0;
      for (let point = starts[line]; point < starts[line + 1] - 2; point += 2) {
        const [x, y] = [points[point] * scale - corner.x, points[point + 1] * scale - corner.y];
        const east = (points[point + 2] - points[point]) * scale;
        const south = (points[point + 3] - points[point + 1]) * scale;
        const length = Math.hypot(east, south);
        for (; next < length; next += DOT_SPACING) {
          const dot = { x: x + (east * next) / length, y: y + (south * next) / length };
          if (Math.min(dot.x, dot.y, size.x - dot.x, size.y - dot.y) > 0) street.dots.push(dot);
        }
        next -= length;
      }
    });
    return [...streets.values()]
      .filter(({ dots }) => dots.length > 4)
      .sort((first, second) => first.rank - second.rank || second.dots.length - first.dots.length)
      .slice(0, MAX_STREETS_TRIED);
  }
}

/**
 * @param {NamesSpec} spec
 * @param {string} pane
 * @returns {Promise<L.Layer>}
 */
export async function createNames(spec, pane) {
  return new Names(spec, await loadGeometry(spec.url), pane);
}
