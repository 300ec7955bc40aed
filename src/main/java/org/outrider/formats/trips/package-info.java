/** Files of trips. */
package org.outrider.formats.trips;
