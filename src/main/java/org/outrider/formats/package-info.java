/**
 * Reads and writes the files that people bring. The classes here and in {@code json} are the way in; the other
 * subpackages are internal.
 */
package org.outrider.formats;
