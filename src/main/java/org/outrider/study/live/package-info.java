/** Advice and rehearsals, which are worked out while someone waits at a screen and are never stored. */
package org.outrider.study.live;
