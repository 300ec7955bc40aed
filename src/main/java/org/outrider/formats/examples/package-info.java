/** The networks that come with Outrider. */
package org.outrider.formats.examples;
