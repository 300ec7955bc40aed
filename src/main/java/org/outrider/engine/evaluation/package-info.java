/** Prices any plan under any driving model and objective, on days that no search has seen. */
package org.outrider.engine.evaluation;
