/** Finds and prices sensor and probe plans. Plain Java with no framework and no I/O; enter through {@link org.outrider.engine.Engine}. */
package org.outrider.engine;
