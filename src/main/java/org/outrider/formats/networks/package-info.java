/** The list of network formats, and the choice among them. */
package org.outrider.formats.networks;
