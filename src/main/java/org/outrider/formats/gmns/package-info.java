/** Networks in the General Modeling Network Specification. */
package org.outrider.formats.gmns;
