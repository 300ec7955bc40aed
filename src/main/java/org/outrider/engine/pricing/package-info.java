/** Works out what revealing a set of causes is worth, on the whole graph: exactly where it can, and by sampling elsewhere. Internal to the engine. */
package org.outrider.engine.pricing;
