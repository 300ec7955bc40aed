/** Teaching: networks drawn by hand, the exercises set on them, and the game of beating the optimiser. */
package org.outrider.classroom;
