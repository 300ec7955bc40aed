/** Small networks, random problems and a plain reference solver, for testing anything that uses the engine. */
package org.outrider.engine.testing;
