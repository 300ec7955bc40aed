/** The REST API. Its records are its JSON, and their names are promised: add to them, but never rename one. */
package org.outrider.rest;
