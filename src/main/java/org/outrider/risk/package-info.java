/** What may go wrong on the roads: the rules people write, the presets, and the causes derived from them. */
package org.outrider.risk;
