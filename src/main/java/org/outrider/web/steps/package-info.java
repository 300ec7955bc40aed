/** The side panel, in which a study is edited step by step. */
package org.outrider.web.steps;
