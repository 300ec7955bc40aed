/** The conditioning shortcut: what a set of causes saves on fixed routes, exactly where it can be and otherwise by sampling. */
package org.outrider.engine.conditioning;
