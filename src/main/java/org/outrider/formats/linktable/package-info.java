/** The link table, which has a row for each state of each link. */
package org.outrider.formats.linktable;
