// Keeps markers off each other, and their captions off the markers and the routes.
import { SOLID } from "./clutter.js";

/**
 * @typedef {import("./clutter.js").Box} Box
 * @typedef {import("./clutter.js").Clutter} Clutter
 */

/** Where a marker may stand relative to its point, nearest first. */
const STEPS_ASIDE = [0, 32, 60].flatMap((reach) =>
  Array.from({ length: reach / 4 || 1 }, (_, step) => (8 * Math.PI * step) / (reach || 1)).map((angle) => ({
    x: reach * Math.cos(angle),
    y: reach * Math.sin(angle),
  })),
);
/** The sides of its marker on which a caption may lie, the most natural first. */
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [1, 1], [-1, -1], [-1, 1]];
const CAPTION_GAP = 5;

/**
 * @param {Box} one
 * @param {Box} other
 * @param {number} slack How far they may overlap unnoticed.
 */
function overlap(one, other, slack) {
  return (
    Math.abs(one.x - other.x) + slack < (one.width + other.width) / 2 &&
    Math.abs(one.y - other.y) + slack < (one.height + other.height) / 2
  );
}

/**
 * A marker of the class `movable` steps aside, on a line to its point, while it would cover another. One of the class
 * `optional` is hidden instead, and so is a caption with no room. What stays is added to the clutter.
 * @param {HTMLElement} map
 * @param {Clutter} clutter
 */
export function placeLabels(map, clutter) {
  const frame = map.getBoundingClientRect();
  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ ([...map.querySelectorAll(selector)]);
  /** @param {Element} element */
  const boxOf = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left - frame.left + width / 2, y: top - frame.top + height / 2, width, height };
  };
  const taken = all(".leaflet-face:not([title=''], .optional, .movable), .leaflet-face.pin, .leaflet-control").map(boxOf);

  for (const face of all(".leaflet-face.movable")) {
    const holder = /** @type {HTMLElement} */ (face.parentElement);
    holder.removeAttribute("style");
    const home = boxOf(face);
    /** @param {import("./clutter.js").Pixel} step */
    const moved = (step) => ({ ...home, x: home.x + step.x, y: home.y + step.y });
    const step = STEPS_ASIDE.find((each) => !taken.some((other) => overlap(moved(each), other, 4))) ?? STEPS_ASIDE[0];
    holder.style.translate = `${step.x}px ${step.y}px`;
    holder.style.setProperty("--leader", `${Math.hypot(step.x, step.y)}px`);
    holder.style.setProperty("--towards", `${Math.atan2(-step.y, -step.x)}rad`);
    taken.push(moved(step));
  }
  for (const face of all(".leaflet-face.optional")) {
    const box = boxOf(face);
    if (!face.classList.toggle("crowded", taken.some((other) => overlap(box, other, 0)))) taken.push(box);
  }
  taken.forEach((box) => clutter.addSolid(box));

  for (const caption of all(".leaflet-holder > .leaflet-caption")) {
    caption.removeAttribute("style");
    const [face, home] = [boxOf(/** @type {Element} */ (caption.previousElementSibling)), boxOf(caption)];
    const [{ box, harm }] = SIDES.map(([east, south], rank) => {
      const gap = east && south ? -CAPTION_GAP : CAPTION_GAP;
      const x = face.x + east * ((face.width + home.width) / 2 + gap);
      const y = face.y + south * ((face.height + home.height) / 2 + CAPTION_GAP);
      return { box: { ...home, x, y }, harm: clutter.harm({ ...home, x, y }) + 3 * rank };
    }).sort((first, second) => first.harm - second.harm);
    caption.style.margin = `${box.y - home.y}px 0 0 ${box.x - home.x}px`;
    if (!caption.classList.toggle("crowded", harm > 12 * SOLID)) clutter.addSolid(box);
  }
}
