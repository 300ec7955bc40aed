/** The fast model's search, which proposes plans: local moves scored on a pool of routes and a table of draws. */
package org.outrider.engine.search.pool;
