/** The immutable road graph and its geometry. It depends on nothing else in the project. */
package org.outrider.network;
