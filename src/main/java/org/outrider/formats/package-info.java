/** The released way to read a network from Java, with its options and results. Each format has a package below. */
package org.outrider.formats;
