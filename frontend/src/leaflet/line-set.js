// Draws a few hundred thousand lines as canvas tiles, so that panning moves finished pictures and draws only the edge.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";

/**
 * @typedef {{color: string, width: number, minZoom: number}} Rank
 * @typedef {{color: string, extraWidth: number, atEveryZoom: boolean}} Tint
 * @typedef {{type: "lineSet", url: string, ranks: Rank[], tints: Tint[], tintOfLine: string}} LineSetSpec
 * @typedef {{ranks: Uint8Array, starts: Uint32Array, points: Float64Array, boxes: Float64Array}} Geometry
 *   Points are x, y pairs in Web Mercator, on a world that is one unit wide.
 */

const TILE = 512;
const UNITS_PER_DEGREE = 1e6;
/** The zoom at which lines have their stated width. */
const NOMINAL_ZOOM = 13;

/** @type {{url: string, geometry: Promise<Geometry>} | undefined} */
let latest;

/**
 * Reads the format that LineSetEncoder.java describes.
 * @param {Uint8Array} bytes
 * @returns {Geometry}
 */
function decode(bytes) {
  let at = 0;
  const next = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++];
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return (value >>> 1) ^ -(value & 1);
    }
  };
  const count = next();
  const points = new Float64Array(2 * next());
  const ranks = new Uint8Array(count);
  const starts = new Uint32Array(count + 1);
  const boxes = new Float64Array(4 * count);
  let lat = 0;
  let lon = 0;
  for (let line = 0; line < count; line++) {
    ranks[line] = next();
    starts[line + 1] = starts[line] + 2 * next();
    let [left, top, right, bottom] = [1, 1, 0, 0];
    for (let point = starts[line]; point < starts[line + 1]; point += 2) {
      lat += next();
      lon += next();
      const x = lon / UNITS_PER_DEGREE / 360 + 0.5;
      const y = 0.5 - Math.atanh(Math.sin(((lat / UNITS_PER_DEGREE) * Math.PI) / 180)) / (2 * Math.PI);
      points[point] = x;
      points[point + 1] = y;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    boxes.set([left, top, right, bottom], 4 * line);
  }
  return { ranks, starts, points, boxes };
}

/** @param {string} url */
function load(url) {
  if (latest?.url !== url) {
    const geometry = fetch(url).then(async (response) => {
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      return decode(new Uint8Array(await response.arrayBuffer()));
    });
    geometry.catch(() => (latest = undefined));
    latest = { url, geometry };
  }
  return latest.geometry;
}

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
   */
  constructor(spec, geometry, tintOfLine) {
    super({ tileSize: TILE, zIndex: 2, updateWhenZooming: false, noWrap: true, maxZoom: 22 });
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
    const density = Math.min(2, window.devicePixelRatio);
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
 * @returns {Promise<L.Layer>}
 */
export async function createLineSet(spec) {
  const [geometry, tintOfLine] = await Promise.all([load(spec.url), inflate(spec.tintOfLine)]);
  return new LineSet(spec, geometry, tintOfLine);
}
