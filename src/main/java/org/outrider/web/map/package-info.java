/** Draws networks, studies and plans with the Leaflet add-on. */
package org.outrider.web.map;
