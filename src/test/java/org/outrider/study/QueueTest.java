package org.outrider.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.Samples;

/** The server has two threads, and gives a user one at a time. */
class QueueTest {
    private final Client greedy = Member.create().api();
    private final Client modest = Member.create().api();
    private final String endless = greedy.createStudy(Samples.NETWORK_2, Samples.ENDLESS);

    @AfterEach
    void freeTheServer() {
        greedy.send("DELETE", "/api/v1/studies/" + endless, "");
    }

    @Test
    void aFullQueueOfLongRunsRefusesMoreAndHoldsUpNobodyElse() {
        List<String> backlog = Stream.generate(() -> greedy.startRun(endless))
                .limit(Member.QUEUE)
                .toList();
        String runs = "/api/v1/studies/" + endless + "/runs";
        assertTrue(greedy.send("POST", runs, "").problem(429).contains(Member.QUEUE + " runs"));
        assertEquals(Member.QUEUE, greedy.get(runs).json().size());

        String quick = modest.startRun(modest.createStudy(Samples.NETWORK_2, Samples.QUICK));
        assertEquals("DONE", modest.awaitEnd(quick).get("status").asText());
        assertEquals(
                List.of("RUNNING", "QUEUED", "QUEUED", "QUEUED", "QUEUED", "QUEUED"),
                backlog.stream().map(greedy::status).toList());

        greedy.send("POST", backlog.get(1) + "/cancel", "");
        assertEquals("CANCELLED", greedy.status(backlog.get(1)));
        assertEquals(202, greedy.send("POST", runs, "").status());
        greedy.send("POST", backlog.get(0) + "/cancel", "");
        Await.until(() -> greedy.status(backlog.get(2)), "RUNNING"::equals);
    }

    @Test
    void deletingAStudyMidRunStartsItsOwnersNextRun() {
        String first = greedy.startRun(endless);
        String next = greedy.startRun(greedy.createStudy(Samples.NETWORK_2, Samples.QUICK));
        Await.until(() -> greedy.status(first), "RUNNING"::equals);
        assertEquals("QUEUED", greedy.status(next));
        freeTheServer();
        assertEquals("DONE", greedy.awaitEnd(next).get("status").asText());
    }
}
