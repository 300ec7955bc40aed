/** The lessons: their networks, their text and their arithmetic. Every figure in them is computed when it is shown. */
package org.outrider.classroom.lesson;
