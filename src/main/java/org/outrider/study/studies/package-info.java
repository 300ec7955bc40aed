/** The stored studies, and the ones that a user starts from. */
package org.outrider.study.studies;
