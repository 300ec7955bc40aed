/** Small pieces that every screen shares: text, tables, dialogs and the wording of figures. */
package org.outrider.web.ui;
