/** The JSON form of rules, trips, questions and results, kept here so that those types need no annotations. */
package org.outrider.formats.json;
