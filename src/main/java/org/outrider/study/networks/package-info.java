/** The stored networks, and the cache through which everyone shares them. */
package org.outrider.study.networks;
