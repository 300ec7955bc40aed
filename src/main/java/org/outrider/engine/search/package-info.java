/** Chooses plans for every objective and release: the fast model proposes, and the true one judges. */
package org.outrider.engine.search;
