/** A Vaadin add-on for Leaflet that knows nothing of the rest of the project. Its browser half is in frontend/src/leaflet. */
package org.outrider.web.leaflet;
