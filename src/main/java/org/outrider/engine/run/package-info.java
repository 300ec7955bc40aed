/** The seed, threads, clock and monitor of one run. */
package org.outrider.engine.run;
