/** Reads zipped shapefiles. */
package org.outrider.formats.shapefile;
