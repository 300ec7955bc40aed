// Areas, lines and markers that are few enough to be sent with the page. Every label is set as text, never as HTML.
import * as L from "../vendor/leaflet/leaflet-src.esm.js";

/**
 * @typedef {{color: string, width: number, dashes: string, cased: boolean}} Stroke
 * @typedef {{type: "lines", lines: {paths: L.LatLngTuple[][], stroke: Stroke}[]}} LinesSpec
 * @typedef {{type: "areas", areas: L.LatLngTuple[][][], fill: string, edge: Stroke}} AreasSpec
 * @typedef {{id: string, at: L.LatLngTuple, className: string, text: string, title: string, caption: string,
 *   degrees: number, draggable: boolean}} MarkerSpec
 * @typedef {{type: "markers", markers: MarkerSpec[]}} MarkersSpec
 */

/**
 * @param {LinesSpec} spec
 * @param {L.Renderer} renderer
 */
export function createLines({ lines }, renderer) {
  const common = { renderer, interactive: false };
  const casings = lines
    .filter(({ stroke }) => stroke.cased)
    .map(({ paths, stroke }) => L.polyline(paths, { ...common, color: "#fff", weight: stroke.width + 2.5 }));
  const cores = lines.map(({ paths, stroke }) =>
    L.polyline(paths, {
      ...common,
      color: stroke.color,
      weight: stroke.width,
      dashArray: stroke.dashes || undefined,
      lineCap: stroke.dashes ? "butt" : "round",
    }),
  );
  return L.layerGroup([...casings, ...cores]);
}

/**
 * @param {AreasSpec} spec
 * @param {L.Renderer} renderer
 */
export function createAreas({ areas, fill, edge }, renderer) {
  const look = { color: edge.color, weight: edge.width, dashArray: edge.dashes || undefined, fillColor: fill };
  return L.layerGroup(areas.map((rings) => L.polygon(rings, { ...look, fillOpacity: 1, renderer, interactive: false })));
}

/**
 * @param {string} className
 * @param {string} text
 */
function span(className, text) {
  return Object.assign(document.createElement("span"), { className, textContent: text });
}

/**
 * @param {MarkersSpec} spec
 * @param {string} pane
 * @param {(id: string, to: L.LatLng) => void} onDrag
 */
export function createMarkers({ markers }, pane, onDrag) {
  return L.layerGroup(
    markers.map((spec) => {
      const face = span(`leaflet-face ${spec.className}`, spec.text);
      face.style.rotate = `${spec.degrees}deg`;
      face.title = spec.title;
      const html = span("leaflet-holder", "");
      html.append(face, ...(spec.caption ? [span("leaflet-caption", spec.caption)] : []));
      const marker = L.marker(spec.at, {
        pane,
        icon: L.divIcon({ html, className: "leaflet-anchor", iconSize: [0, 0] }),
        draggable: spec.draggable,
        interactive: spec.draggable,
        keyboard: false,
      });
      return marker.on("dragend", () => onDrag(spec.id, marker.getLatLng()));
    }),
  );
}
