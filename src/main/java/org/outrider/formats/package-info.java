/** Reads and writes the files that people bring. The classes here are the way in; the subpackages are internal. */
package org.outrider.formats;
