/** Runs, and the checks of their plans under other chances. */
package org.outrider.study.runs;
