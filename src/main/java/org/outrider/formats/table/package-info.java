/** The one reader of tables, as CSV or xlsx, however a spreadsheet saved them. */
package org.outrider.formats.table;
