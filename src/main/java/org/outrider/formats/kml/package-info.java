/** Reads layers in KML and KMZ. */
package org.outrider.formats.kml;
