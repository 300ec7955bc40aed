/** Takes a question through its stages, and sets the chosen plan in context. */
package org.outrider.engine.analysis;
