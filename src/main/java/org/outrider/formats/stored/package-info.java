/** Outrider's own binary form of a network. */
package org.outrider.formats.stored;
