/** The engine's compact copy of a network, its trips, and shortest paths on it. */
package org.outrider.engine.graph;
