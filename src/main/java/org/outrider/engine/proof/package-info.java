/** Complete searches that prove a plan best, or find a better one. Internal to the engine. */
package org.outrider.engine.proof;
