/** The Operate and Rehearse screens of a study: live reports, and days played on the map. */
package org.outrider.web.evacuation;
