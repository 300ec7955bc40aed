/** Finds good sensor and probe plans quickly, on a pool of routes and a table of draws. Internal to the engine. */
package org.outrider.engine.search;
