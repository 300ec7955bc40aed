// Fetches and unpacks the lines that a line set and its names are drawn from.

/**
 * @typedef {{ranks: Uint8Array, starts: Uint32Array, points: Float64Array, boxes: Float64Array,
 *   nameOfLine: Uint32Array, names: string[]}} Geometry
 *   Points are x, y pairs in Web Mercator, on a world that is one unit wide.
 */

const UNITS_PER_DEGREE = 1e6;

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
  const nameOfLine = new Uint32Array(count);
  const starts = new Uint32Array(count + 1);
  const boxes = new Float64Array(4 * count);
  let lat = 0;
  let lon = 0;
  for (let line = 0; line < count; line++) {
    ranks[line] = next();
    nameOfLine[line] = next();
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
  const text = new TextDecoder();
  const names = Array.from({ length: next() }, () => {
    const length = next();
    return text.decode(bytes.subarray(at, (at += length)));
  });
  return { ranks, starts, points, boxes, nameOfLine, names };
}

/** @param {string} url */
export function loadGeometry(url) {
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
