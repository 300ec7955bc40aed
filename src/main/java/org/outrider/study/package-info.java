/** Stores networks, studies and runs, and does imports and runs as jobs. All shared state goes through the database. */
package org.outrider.study;
