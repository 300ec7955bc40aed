/** Imports OpenStreetMap files: mends them into a clean extract, which GraphHopper turns into roads. */
package org.outrider.formats.osm;
