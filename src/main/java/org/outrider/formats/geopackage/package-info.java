/** The polygon layers of a GeoPackage. */
package org.outrider.formats.geopackage;
