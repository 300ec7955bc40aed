/** The reports that come in during an event, and what they say of the roads. */
package org.outrider.study.fieldreports;
