/** Hazard layers and their tables of states, which become rules. */
package org.outrider.formats.hazard;
