/** Who may read, edit or own a study. */
package org.outrider.study.sharing;
