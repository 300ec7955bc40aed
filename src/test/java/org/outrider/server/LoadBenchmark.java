package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;

/**
 * Users sign in and open the default study. Then all at once, each changes the fleet and presses the run button four
 * times, and polls as a browser does until the last answer shows. Run it with scripts/load-test.
 */
class LoadBenchmark {
    private static final int USERS = Integer.getInteger("load.users", 50);
    private static final int RUNS_EACH = 4;
    private static final int MAX_SECONDS = Integer.getInteger("load.seconds", 600);
    private static final long ARRIVAL_MILLIS = 300;

    private final Map<String, List<Long>> millis = new LinkedHashMap<>();
    private final CyclicBarrier allArrived = new CyclicBarrier(USERS);
    private final AtomicInteger waiting = new AtomicInteger();
    private final CyclicBarrier allQueued = new CyclicBarrier(USERS);

    @Test
    void everyRequestSucceedsAndEveryRunEndsWithOneResult(@TempDir Path folder) throws Exception {
        String database = "--spring.datasource.url=jdbc:h2:file:" + folder.resolve("outrider");
        List<Member> members;
        try (TestApp setUp = TestApp.start(database, "--outrider.team=true")) {
            members = IntStream.range(0, USERS)
                    .mapToObj(user -> Member.create(setUp, "user" + user))
                    .toList();
        }
        Path collections = folder.resolve("gc.log");
        ExecutorService browsers = Executors.newFixedThreadPool(USERS);
        try (Server server = new Server(folder, "-Xmx2g", "-Xlog:gc:file=" + collections)) {
            int port = server.port();
            List<Callable<Boolean>> visits = IntStream.range(0, USERS)
                    .<Callable<Boolean>>mapToObj(user -> () -> visit(port, members.get(user), user))
                    .toList();
            long start = System.nanoTime();
            List<Future<Boolean>> ended = browsers.invokeAll(visits, MAX_SECONDS, TimeUnit.SECONDS);
            report();
            for (Future<Boolean> visit : ended) {
                assertFalse(visit.isCancelled(), "A user was still waiting after " + MAX_SECONDS + " seconds");
                assertTrue(visit.get());
            }
            System.out.printf(
                    "%d s in all. %d runs under way after the last press. At most %d MB of heap after a collection."
                            + " Database %d MB.%n",
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                    waiting.get(),
                    Pattern.compile("->(\\d+)M")
                            .matcher(Files.readString(collections))
                            .results()
                            .mapToInt(found -> Integer.parseInt(found.group(1)))
                            .max()
                            .orElseThrow(),
                    Files.size(folder.resolve("outrider.mv.db")) >> 20);
            assertFalse(server.log().contains("ERROR"), server.log());
        } finally {
            browsers.shutdownNow();
        }
    }

    private boolean visit(int port, Member member, int order) throws Exception {
        Thread.sleep(order * ARRIVAL_MILLIS);
        Client browser = new Client(port, "");
        Client api = new Client(port, member.token());
        time("Sign in", () -> browser.signIn(member.account().name(), Member.PASSWORD));
        long opening = System.nanoTime();
        Tab tab = new Tab(browser);
        note("Open the default study", opening);
        time("Fetch the map's geometry", tab::fetchGeometry);
        String study = "/api/v1/studies/"
                + api.get("/api/v1/studies").json().at("/0/id").asText();
        allArrived.await(MAX_SECONDS, TimeUnit.SECONDS);

        for (int run = 1; run <= RUNS_EACH; run++) {
            String vehicles = String.valueOf(100 + run);
            time("Save a change", () -> tab.enter("Vehicles in the fleet", vehicles));
            time("Start a run", () -> tab.press("Find the best plan"));
        }
        long queued = System.nanoTime();
        allQueued.await(MAX_SECONDS, TimeUnit.SECONDS);
        waiting.addAndGet((int) api.get(study + "/runs").json().findValuesAsText("status").stream()
                .filter(status -> !status.equals("DONE"))
                .count());
        while (!tab.justShowed("perfect information")) {
            tab.awaitNextPoll();
            time("Poll", tab::poll);
        }
        note("From the fourth press to its answer", queued);

        JsonNode runs = api.get(study + "/runs").json();
        assertEquals(RUNS_EACH, runs.size());
        for (int newest = 0; newest < RUNS_EACH; newest++) {
            String run = "/api/v1/runs/" + runs.get(newest).get("id").asText();
            api.awaitEnd(run);
            long asking = System.nanoTime();
            JsonNode result = api.get(run + "/result").json();
            note("Download a result", asking);
            assertEquals(100 + RUNS_EACH - newest, result.get("vehicles").asInt());
            assertEquals("FINISHED", result.get("ending").asText());
        }
        return true;
    }

    private void time(String step, Runnable action) {
        long start = System.nanoTime();
        action.run();
        note(step, start);
    }

    private synchronized void note(String step, long start) {
        millis.computeIfAbsent(step, key -> new ArrayList<>())
                .add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }

    private synchronized void report() {
        System.out.println("| Step | Count | Median, ms | 95th percentile, ms | Longest, ms |\n|---|--:|--:|--:|--:|");
        millis.forEach((step, times) -> {
            Collections.sort(times);
            int count = times.size();
            System.out.printf(
                    "| %s | %,d | %,d | %,d | %,d |%n",
                    step, count, times.get(count / 2), times.get(count * 95 / 100), times.get(count - 1));
        });
    }
}
