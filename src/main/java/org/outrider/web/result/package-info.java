/** The panel that shows a run: its progress, and then its answer in words. */
package org.outrider.web.result;
