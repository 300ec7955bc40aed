/** Layers of features, as GeoJSON, KML or shapefiles, and the coordinate systems that they come in. */
package org.outrider.formats.geo;
