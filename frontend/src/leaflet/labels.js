// Keeps the labels of markers off each other.

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 */
function overlap(one, other) {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/**
 * A caption goes to the left of its marker if it covers less there. A marker of the class `optional` is hidden while
 * it would cover another.
 * @param {HTMLElement} map
 */
export function placeLabels(map) {
  const frame = map.getBoundingClientRect();
  const solid = map.querySelectorAll(".leaflet-face:not([title=''], .optional)");
  const taken = [...solid].map((face) => face.getBoundingClientRect());
  /** @param {DOMRect} box */
  const harm = (box) =>
    taken.filter((other) => overlap(box, other)).length + (box.right > frame.right || box.left < frame.left ? 2 : 0);

  for (const face of map.querySelectorAll(".leaflet-face.optional")) {
    const box = face.getBoundingClientRect();
    if (!face.classList.toggle("crowded", taken.some((other) => overlap(box, other)))) taken.push(box);
  }
  for (const caption of map.querySelectorAll(".leaflet-caption")) {
    caption.classList.remove("flipped");
    const onTheRight = harm(caption.getBoundingClientRect());
    if (onTheRight > 0) {
      caption.classList.add("flipped");
      caption.classList.toggle("flipped", harm(caption.getBoundingClientRect()) < onTheRight);
    }
    taken.push(caption.getBoundingClientRect());
  }
}
