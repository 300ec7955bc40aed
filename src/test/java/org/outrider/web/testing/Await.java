package org.outrider.web.testing;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.awaitility.Awaitility;

/** Waits for work in the background. The patience only ends a test that would hang. */
public final class Await {
    private Await() {}

    /** Asks on the calling thread, and so as the user that it acts for. */
    public static <T> T until(Callable<T> read, Predicate<T> reached) {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofMinutes(3))
                .until(read, reached);
    }
}
