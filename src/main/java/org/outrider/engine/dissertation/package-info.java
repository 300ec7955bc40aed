/** The methods of Ruiz Juri (2009), chapters 5 and 6, kept as a baseline. Internal to the engine. */
package org.outrider.engine.dissertation;
