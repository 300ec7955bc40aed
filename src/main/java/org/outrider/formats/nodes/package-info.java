/** The file that gives a network's nodes their coordinates. */
package org.outrider.formats.nodes;
