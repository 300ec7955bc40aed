/** The study file, which takes a study to another installation or to the command line. It needs no database. */
package org.outrider.study.file;
