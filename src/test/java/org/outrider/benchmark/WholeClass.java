package org.outrider.benchmark;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.SensorSpot;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.classroom.room.Rooms;
import org.outrider.web.testing.Chromium;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;

/**
 * Times a class that takes every step at the same instant, on a server with accounts. One real browser tries the room
 * first, and each phone then fetches the files that it did. The argument is the number of students, 60 by default.
 */
public final class WholeClass {
    private final TestApp app = Member.team();
    private final Member instructor = Member.create();
    private final Rooms rooms = app.bean(Rooms.class);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final int students;

    private WholeClass(int students) {
        this.students = students;
    }

    public static void main(String[] args) throws Exception {
        WholeClass run = new WholeClass(args.length == 0 ? 60 : Integer.parseInt(args[0]));
        for (String lesson : List.of("two-sensors", "gothenburg")) {
            run.play(lesson);
        }
        System.exit(0);
    }

    private void play(String lesson) throws Exception {
        Exercise exercise = app.bean(Lessons.class).find(lesson).orElseThrow().exercise(SliderPositions.START);
        List<SensorSpot> sites = SensorSpot.all(exercise.problem().risks(), exercise.unit());
        Set<String> files =
                filesOfABrowser(instructor.get(() -> rooms.open(exercise)).code());
        String code = instructor.get(() -> rooms.open(exercise)).code();
        Phone projector = new Phone(instructor.browser(), "/learn/rooms/" + code);
        Phone[] phones = new Phone[students];
        long heapBefore = liveHeap();

        Table.head(students + " students in " + lesson, "Median wait", "Longest wait");
        step("Open the link, and fetch " + files.size() + " files", at -> {
            Client client = Client.of(app, "");
            phones[at] = new Phone(client, "/join/" + code);
            files.forEach(
                    file -> require(client.get(file, "Accept-Encoding", "gzip").status() == 200, file));
        });
        step("Join", at -> {
            phones[at].type("Student " + at);
            phones[at].press("Join");
        });
        step(
                "Place a sensor",
                at -> phones[at].press(sites.get(at % sites.size()).name()));
        step("Hand in, and see the score", at -> {
            phones[at].press("Hand in my plan");
            require(phones[at].shows("Handed in"), "the score");
        });
        step("Ask for news, as each does every 3 s", at -> phones[at].poll());
        projector.poll();
        require(projector.shows(students + " of " + students + " have handed in"), "the leaderboard");
        projector.press("Reveal the best plan");
        step("See the best plan", at -> {
            phones[at].poll();
            require(phones[at].shows("Your plan is number"), "the rank");
        });
        System.out.println("\nHeap per student, simulated phone included: "
                + ((liveHeap() - heapBefore) >> 10) / students + " kB");
    }

    private Set<String> filesOfABrowser(String code) {
        Set<String> files = new TreeSet<>();
        try (BrowserContext window = Chromium.get().newContext()) {
            Page page = window.newPage();
            page.onRequest(request -> {
                if (request.url().matches("http.*/(assets|VAADIN|networks)/.*")) {
                    files.add(request.url().substring(app.url("").length()));
                }
            });
            page.navigate(app.url("/join/" + code));
            page.getByLabel("Nickname").fill("Browser");
            page.getByLabel("Nickname").press("Enter");
            page.locator("leaflet-map[painted]").waitFor();
        }
        return files;
    }

    private void step(String name, IntConsumer action) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        List<Double> waits = new ArrayList<>();
        for (Future<Double> wait : threads.invokeAll(IntStream.range(0, students)
                .<Callable<Double>>mapToObj(at -> () -> {
                    action.accept(at);
                    return Timed.since(start);
                })
                .toList())) {
            waits.add(wait.get());
        }
        waits.sort(null);
        Table.row(name, Table.seconds(waits.get(students / 2)), Table.seconds(waits.get(students - 1)));
    }

    private static void require(boolean arrived, String what) {
        if (!arrived) {
            throw new IllegalStateException("A page did not get " + what + ".");
        }
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
