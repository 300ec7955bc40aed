/** The text formats of the Transportation Networks for Research collection. */
package org.outrider.formats.tntp;
