/** Writes a result for other programs: a GIS, a spreadsheet or a navigator. */
package org.outrider.formats.export;
