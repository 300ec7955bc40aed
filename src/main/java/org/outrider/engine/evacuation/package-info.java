/**
 * What an evacuation asks beyond the mean cost of one plan: probes sent in turn, the time until the last vehicle is in,
 * the worst outcomes, and being cut off. These need whole days, in which every trip meets the same roads.
 */
package org.outrider.engine.evacuation;
