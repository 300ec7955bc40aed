/** Tests of the built jar as a process of its own, which can be killed and given a heap of its own. */
package org.outrider.server;
