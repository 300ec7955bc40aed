/** The pages of the web app, and its start-up. Pages are assembled from the components in the packages below. */
package org.outrider.web;
