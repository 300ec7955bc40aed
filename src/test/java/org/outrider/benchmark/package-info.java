/** Programs that measure speed, memory and the quality of plans. They are run by hand, never as tests. */
package org.outrider.benchmark;
