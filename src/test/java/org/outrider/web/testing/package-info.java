/** What the browser tests share: one running app, one Chromium, and a stub in place of Overpass. */
package org.outrider.web.testing;
