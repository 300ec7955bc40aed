/** Reads layers in GeoJSON. */
package org.outrider.formats.geojson;
