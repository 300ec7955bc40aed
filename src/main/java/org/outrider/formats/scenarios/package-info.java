/** Tables of scenarios, which become a rule that sets the chances of other causes. */
package org.outrider.formats.scenarios;
