/** The driving model for a few vehicles in a disaster: nobody enters a closed road, and whoever meets one turns back. */
package org.outrider.engine.driving.turnback;
