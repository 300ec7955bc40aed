/** The dissertation's driving model: the fleet takes the route that is quickest on average, and a closed road is a delay. */
package org.outrider.engine.driving.fixedroutes;
