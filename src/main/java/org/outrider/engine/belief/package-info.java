/** Days, which are states of the world; the reports that they give; and what is believed after those. */
package org.outrider.engine.belief;
