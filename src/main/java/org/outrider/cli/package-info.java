/** The command line: thin commands over the formats and the engine, with no web server and no database. */
package org.outrider.cli;
