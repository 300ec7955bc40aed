/** What every driving model must offer, and what it may be assumed to do. Each model has a package below. */
package org.outrider.engine.driving;
