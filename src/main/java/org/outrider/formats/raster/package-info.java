/** Reads GeoTIFF rasters of flood depths, and lays them over a network. */
package org.outrider.formats.raster;
