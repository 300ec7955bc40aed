/** Turns uploads and downloads into stored networks with a first study. */
package org.outrider.study.imports;
