/** Layers of features, their areas, and the coordinate systems that they come in. */
package org.outrider.formats.geo;
