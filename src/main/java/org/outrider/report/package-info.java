/**
 * Every name, unit, number format and sentence that a result is told in. Pages, commands, exports and lessons lay out
 * what they find here.
 */
package org.outrider.report;
