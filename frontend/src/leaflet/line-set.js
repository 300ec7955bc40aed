// Draws a few hundred thousand lines as canvas tiles, so that panning moves finished pictures and draws only the edge.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";
import { loadGeometry } from "./geometry.js";

/**
 * @typedef {{color: string, width: number, minZoom: number}} Rank
 * @typedef {{color: string, extraWidth: number, atEveryZoom: boolean}} Tint
 * @typedef {{type: "lineSet", url: string, ranks: Rank[], tints: Tint[], tintOfLine: string}} LineSetSpec
 * @typedef {import("./geometry.js").Geometry} Geometry
 */

const TILE = 512;
/** The zoom at which lines have their stated width. */
const NOMINAL_ZOOM = 13;

/** @param {string} base64 */
async function inflate(base64) {
  const packed = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
  return new Uint8Array(await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

class LineSet extends L.GridLayer {
  /**
   * @param {LineSetSpec} spec
   * @param {Geometry} geometry
   * @param {Uint8Array} tintOfLine
   * @param {string} pane
   */
  constructor(spec, geometry, tintOfLine, pane) {
    super({ pane, tileSize: TILE, updateWhenZooming: false, noWrap: true, maxZoom: 22 });
    this.geometry = geometry;
    /** @type {Map<number, number[]>} */
    const groups = new Map();
    geometry.ranks.forEach((rank, line) => {
      // Sorted by this key, tinted lines lie over plain ones, and low ranks over high ones.
      const key = 256 * (tintOfLine[line] ?? 0) + 255 - rank;
      (groups.get(key) ?? groups.set(key, []).get(key))?.push(line);
    });
    this.pens = [...groups]
      .sort(([first], [second]) => first - second)
      .map(([key, lines]) => {
        const rank = spec.ranks[255 - (key & 255)];
        const tint = spec.tints[(key >> 8) - 1];
        return {
          lines,
          color: (tint ?? rank).color,
          width: rank.width + (tint?.extraWidth ?? 0),
          minZoom: tint?.atEveryZoom ? 0 : rank.minZoom,
        };
      });
  }

  /** @param {L.Coords} tile */
  createTile(tile) {
    const canvas = document.createElement("canvas");
    // Between whole zoom levels a tile is stretched by up to √2, which would blur it at a density of 1.
    const density = window.devicePixelRatio > 1 ? 2 : 1.5;
    canvas.width = canvas.height = TILE * density;
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.scale(density, density);
    context.lineCap = context.lineJoin = "round";
    const growth = Math.min(3.5, Math.max(0.6, 1.3 ** (tile.z - NOMINAL_ZOOM)));
    for (const pen of this.pens.filter(({ minZoom }) => tile.z >= minZoom)) {
      context.strokeStyle = pen.color;
      context.lineWidth = pen.width * growth;
      this.stroke(context, pen.lines, tile);
    }
    return canvas;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number[]} lines
   * @param {L.Coords} tile
   */
  stroke(context, lines, tile) {
    const { starts, points, boxes } = this.geometry;
    const scale = 256 * 2 ** tile.z;
    const left = (tile.x * TILE) / scale;
    const top = (tile.y * TILE) / scale;
    const margin = context.lineWidth / scale;
    const reach = TILE / scale + margin;
    let pending = 0;
    context.beginPath();
    for (const line of lines) {
      const box = 4 * line;
      if (boxes[box] > left + reach || boxes[box + 2] < left - margin) continue;
      if (boxes[box + 1] > top + reach || boxes[box + 3] < top - margin) continue;
      const last = starts[line + 1] - 2;
      let x = (points[starts[line]] - left) * scale;
      let y = (points[starts[line] + 1] - top) * scale;
      context.moveTo(x, y);
      for (let point = starts[line] + 2; point <= last; point += 2) {
        const nextX = (points[point] - left) * scale;
        const nextY = (points[point + 1] - top) * scale;
        if (point === last || Math.abs(nextX - x) + Math.abs(nextY - y) > 1.5) {
          context.lineTo((x = nextX), (y = nextY));
        }
      }
      // Filling one huge path takes more than linear time without a graphics card.
      if (++pending % 200 === 0) {
        context.stroke();
        context.beginPath();
      }
    }
    context.stroke();
  }
}

/**
 * @param {LineSetSpec} spec
 * @param {string} pane
 * @returns {Promise<L.Layer>}
 */
export async function createLineSet(spec, pane) {
  const [geometry, tintOfLine] = await Promise.all([loadGeometry(spec.url), inflate(spec.tintOfLine)]);
  return new LineSet(spec, geometry, tintOfLine, pane);
}
