/**
 * Finds out who a request is from, and holds the screens for signing in, accounts and sharing. What each user may do is
 * decided in the services.
 */
package org.outrider.web.security;
