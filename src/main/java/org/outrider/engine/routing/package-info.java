/** The engine's own graph, shortest paths on it, and the threads and clock of a run. Internal to the engine. */
package org.outrider.engine.routing;
