/** Counts the routes that the fleet takes, and writes them as instructions. */
package org.outrider.engine.playbook;
