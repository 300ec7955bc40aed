/** The database itself: ids and times, large values, backups, and noticing that it has closed. */
package org.outrider.study.storage;
