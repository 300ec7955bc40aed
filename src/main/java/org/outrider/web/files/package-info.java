/** The dialogs that take files in and hand them out. */
package org.outrider.web.files;
