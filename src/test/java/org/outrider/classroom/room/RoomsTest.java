package org.outrider.classroom.room;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Game;
import org.outrider.classroom.Tool;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.engine.Plan;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.accounts.ForbiddenException;
import org.outrider.study.networks.Networks;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

/** On a server with accounts. A call that is not made as a member is a student's. */
class RoomsTest {
    private static final Plan BRIDGES = new Plan(List.of("west", "east"), List.of());
    private static final Plan FERRY = new Plan(List.of("ferry"), List.of());

    private final TestApp app = Member.team();
    private final Member instructor = Member.create();
    private final Rooms rooms = app.bean(Rooms.class);
    private final Players players = app.bean(Players.class);
    private final JdbcClient database = app.bean(JdbcClient.class);
    private final Lessons lessons = app.bean(Lessons.class);
    private final Room room = open(lessons.find("two-sensors").orElseThrow());
    private final String code = room.code();
    private final ExecutorService phones = Executors.newCachedThreadPool();

    @AfterEach
    void putPhonesAway() {
        phones.shutdown();
    }

    private Room open(Lesson lesson) {
        Exercise exercise = lesson.exercise(SliderPositions.START);
        return instructor.get(() -> rooms.open(exercise));
    }

    private Leaderboard board() {
        return instructor.get(() -> rooms.leaderboard(code));
    }

    private static void assertRefused(String reason, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void sixtyStudentsJoinAndHandInAtOnce() throws Exception {
        List<Callable<Boolean>> students = IntStream.range(0, 60)
                .<Callable<Boolean>>mapToObj(number -> () -> {
                    players.join(code, "token" + number, "Student " + number);
                    players.submit(code, "token" + number, number % 3 == 0 ? BRIDGES : FERRY);
                    return true;
                })
                .toList();
        for (Future<Boolean> student : phones.invokeAll(students)) {
            student.get();
        }
        assertEquals(
                List.of("1: 20 on " + BRIDGES, "2: 40 on " + FERRY),
                board().standings().stream()
                        .map(row -> row.rank() + ": " + row.nicknames().size() + " on " + row.plan())
                        .toList());
    }

    @Test
    void aStudentHandsInOneLawfulPlanBeforeTheAnswerIsOut() {
        assertRefused("Join the room first", () -> players.submit(code, "one", FERRY));
        assertRefused("from 1 to 20", () -> players.join(code, "one", " \u200b "));
        players.join(code, "one", "One");
        players.join(code, "two", "Two");
        assertRefused(
                "up to 2", () -> players.submit(code, "one", new Plan(List.of("west", "east", "ferry"), List.of())));
        players.submit(code, "one", FERRY);
        assertRefused("already", () -> players.submit(code, "one", BRIDGES));

        instructor.run(() -> rooms.reveal(code));
        assertRefused("round is over", () -> players.submit(code, "two", BRIDGES));
        assertRefused("round is over", () -> players.join(code, "three", "Three"));
        assertEquals(List.of(FERRY), board().plans());
    }

    @Test
    void onlyItsInstructorRunsARoom() {
        players.join(code, "one", "One");
        Member colleague = Member.create();
        List<Consumer<String>> actions =
                List.of(rooms::leaderboard, rooms::reveal, rooms::close, own -> rooms.remove(own, "One"));
        for (Consumer<String> action : actions) {
            assertThrows(ForbiddenException.class, () -> action.accept(code));
            assertThrows(ForbiddenException.class, () -> colleague.run(() -> action.accept(code)));
        }
        assertEquals(List.of("One"), board().waiting());
        assertFalse(board().room().revealed());
    }

    @Test
    void anExpiredRoomIsClosedAtOnceAndThenDeletedWithItsNicknames() {
        players.join(code, "one", "One");
        database.sql("update rooms set expires_at = ? where code = ?")
                .params(IdsAndTimes.now().minusSeconds(1), code)
                .update();
        assertEquals(Optional.empty(), rooms.find(code));
        assertRefused("expired", () -> players.submit(code, "one", FERRY));
        rooms.deleteExpired();
        assertEquals(Optional.empty(), players.find(room, "one"));
    }

    @Test
    void anotherServerPlaysTheSameGameInARoomOfAnyLesson() {
        Rooms elsewhere = new Rooms(database, app.bean(CurrentUser.class), app.bean(Networks.class));
        for (Lesson lesson : lessons.all()) {
            Room opened = open(lesson);
            Game here = rooms.game(opened);
            Game there = elsewhere.game(opened);
            assertEquals(here.sites(), there.sites());
            assertEquals(here.bestPlan(), there.bestPlan());
            assertEquals(
                    here.averageCost(here.bestPlan(), opened.days(here)),
                    there.averageCost(there.bestPlan(), opened.days(there)),
                    1e-9);
        }
    }

    @Test
    void aRoomKeepsCostsThatHaveNoUnitWithoutOne() {
        var problem = rooms.game(room).exercise().problem();
        Room opened =
                instructor.get(() -> rooms.open(new Exercise("Table", problem, CostUnit.OWN, null, Tool.SENSOR, 1)));
        Game there = new Rooms(database, app.bean(CurrentUser.class), app.bean(Networks.class)).game(opened);
        assertEquals(CostUnit.OWN, there.exercise().unit());
        assertEquals(
                List.of("50% open: 17", "50% late: 37"), there.sites().get(0).states());
    }
}
