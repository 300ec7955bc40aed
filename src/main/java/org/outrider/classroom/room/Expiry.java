import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** Deletes expired rooms, so that students' nicknames are not kept. It does no harm for every server to do so. */
@Configuration(proxyBeanMethods = false)
@EnableScheduling
class Expiry {
    private final Rooms rooms;

    Expiry(Rooms rooms) {
        this.rooms = rooms;
    }

    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        rooms.deleteExpired();
    }
}
