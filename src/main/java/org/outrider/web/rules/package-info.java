/** The editor of one rule: which roads it picks, and the states they may be in. */
package org.outrider.web.rules;
