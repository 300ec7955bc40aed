/** Tables of observed travel times or speeds. */
package org.outrider.formats.observed;
