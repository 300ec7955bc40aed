/** Plans in the engine's terms: sensors, probes and their orders, and the limits on each. */
package org.outrider.engine.plan;
