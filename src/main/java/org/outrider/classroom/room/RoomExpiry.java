package org.outrider.classroom.room;

import java.util.concurrent.TimeUnit;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** Deletes expired rooms, so that students' nicknames are not kept. It does no harm for every server to do so. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
class RoomExpiry {
    private final Rooms rooms;

    RoomExpiry(Rooms rooms) {
        this.rooms = rooms;
    }

    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        rooms.deleteExpired();
    }
}
