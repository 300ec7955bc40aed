/** Class rooms: one exercise, played by students who know only its code. */
package org.outrider.classroom.room;
