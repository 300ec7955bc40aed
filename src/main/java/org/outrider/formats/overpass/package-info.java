/** Downloads from an Overpass server. */
package org.outrider.formats.overpass;
