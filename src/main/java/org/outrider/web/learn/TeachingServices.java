package org.outrider.web.learn;

import org.outrider.classroom.Sketches;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.room.Players;
import org.outrider.classroom.room.Rooms;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.outrider.web.map.Tiles;
import org.springframework.stereotype.Service;

/** What the teaching pages work with, gathered so that it can be handed on in one piece. */
@Service
public record TeachingServices(
        Lessons lessons,
        Rooms rooms,
        Players players,
        Sketches sketches,
        Studies studies,
        Networks networks,
        Tiles tiles) {}
