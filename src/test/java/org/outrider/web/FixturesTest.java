package org.outrider.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.classroom.room.Leaderboard;
import org.outrider.classroom.room.Rooms;
import org.outrider.study.accounts.Account;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;

/** What each release stored must open in this version. If this fails, mend the code or add a migration. */
class FixturesTest {
    static final Path FIXTURES = Path.of("src", "test", "resources", "fixtures");

    @TempDir
    private Path scratch;

    static List<Path> releases() throws IOException {
        return newestFirst(FIXTURES, "");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasesDatabaseAndStudyFileOpenAndSoDoesABackupOfThem(Path release) throws Exception {
        JsonNode expected = Client.parse(Files.readString(release.resolve("expected.json")));
        String token = expected.get("token").asText();
        Path backups = scratch.resolve("backups");
        String uploaded;
        Path backup = scratch.resolve("backup.zip");
        try (TestApp app = restore(
                release.resolve("database.zip"),
                "--outrider.backup.dir=" + backups,
                "--outrider.backup.every=1s",
                "--outrider.backup.keep=3")) {
            Client api = Client.of(app, token);
            checkReplies(api, expected);
            new Member(app, new Account(expected.get("owner").asText(), "owner", false), "")
                    .run(() -> checkWhatOnlyPagesShow(app, expected));
            assertEquals(
                    app.url("/"),
                    Client.of(app, "").signIn("owner", Member.PASSWORD).header("Location"));
            checkAnswer(api, expected.get("queued").asText(), expected);

            String studyId = api.importFile("study.json", Files.readString(release.resolve("study.json")))
                    .get("studyId")
                    .asText();
            checkKept(
                    expected.get("replies").get(expected.get("study").asText()).get("inputs"),
                    api.get("/api/v1/studies/" + studyId).json().get("inputs"));
            uploaded = api.startRun(studyId);
            checkAnswer(api, uploaded, expected);
            checkAnswerBetweenJunctions(api, studyId, expected);

            // The next backup may have begun already, but not the one after it.
            for (int wait = 0; wait < 2; wait++) {
                List<Path> before = newestFirst(backups, ".zip");
                Await.until(() -> newestFirst(backups, ".zip"), now -> !before.containsAll(now));
            }
            Files.copy(newestFirst(backups, ".zip").get(0), backup);
            Await.until(() -> newestFirst(backups, ".zip").size(), count -> count <= 3);
        }
        try (TestApp app = restore(backup)) {
            checkReplies(Client.of(app, token), expected);
            checkAnswer(Client.of(app, token), uploaded, expected);
            Client.of(app, "").get("/api/v1/studies").problem(401);
        }
    }

    /** In 0.1.0 a report on a cause held only the cause's id and a state. The rules are deleted before it is read. */
    @Test
    void reportsFromTheFirstReleaseOutliveTheirRules() throws Exception {
        Path release = FIXTURES.resolve("0.1.0");
        JsonNode expected = Client.parse(Files.readString(release.resolve("expected.json")));
        Path data = unpack(release.resolve("database.zip"));
        try (Connection connection =
                        DriverManager.getConnection("jdbc:h2:file:" + data.resolve("outrider"), "outrider", "");
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    insert into field_reports (id, study_id, cause_id, subject, state, note, author, reported_at)
                    select old.id, study_id, old.cause, old.subject, 'closed', '', '', reported_at from field_reports,
                    (values ('east', 'bridges-long:w42.0f', 'East Bridge'), ('gone', 'deleted', 'Ford')) old (id, cause, subject)""");
        }
        try (TestApp app = TestApp.startOn(data)) {
            Client api = Client.of(app, expected.get("token").asText());
            String study = expected.get("study").asText();
            ObjectNode edit = ((ObjectNode) api.get(study).json()).retain("version", "inputs");
            edit.withObjectProperty("inputs").putArray("rules");
            api.send("PUT", study, edit.toString()).json();

            JsonNode course = api.get(study + "/situation").json().at("/trips/0");
            assertTrue(course.get("cutOff").asBoolean());
            assertEquals(
                    "[[\"West Bridge\"], [\"East Bridge\"]]",
                    course.findValues("causeNames").toString());
            api.send("DELETE", study + "/reports/east", "").json();
            assertTrue(api.get(study + "/situation")
                    .json()
                    .at("/trips/0/way/links")
                    .toString()
                    .contains("w42.0f"));
        }
    }

    private TestApp restore(Path backup, String... settings) throws IOException {
        return TestApp.startOn(unpack(backup), settings);
    }

    private Path unpack(Path backup) throws IOException {
        Path data = Files.createTempDirectory(scratch, "data");
        try (FileSystem zip = FileSystems.newFileSystem(backup)) {
            Files.copy(zip.getPath("outrider.mv.db"), data.resolve("outrider.mv.db"));
        }
        return data;
    }

    private static void checkReplies(Client api, JsonNode expected) throws Exception {
        for (var reply : expected.get("replies").properties()) {
            checkKept(reply.getValue(), api.get(reply.getKey()).json());
        }
    }

    private static void checkWhatOnlyPagesShow(TestApp app, JsonNode expected) {
        Run run = app.bean(Runs.class).get(expected.get("checked").asText());
        assertEquals(
                2,
                app.bean(SensitivityChecks.class)
                        .findLatest(run)
                        .orElseThrow()
                        .cases()
                        .size());
        Leaderboard board =
                app.bean(Rooms.class).leaderboard(expected.get("room").asText());
        assertEquals(List.of("Student"), board.standings().get(0).nicknames());
        assertEquals(0, board.game().gap(board.plans().get(0), board.game().bestPlan()));
    }

    /** Fields may have been added since. */
    private static void checkKept(JsonNode then, JsonNode now) throws Exception {
        JSONAssert.assertEquals(then.toString(), now.toString(), JSONCompareMode.STRICT_ORDER);
    }

    /**
     * The study is small enough to be solved exactly. 0.1.0 moved its pins to the nearest junctions, a block inside the town's
     * corners, so a trip is now two blocks longer and its sensors save the same.
     */
    private static void checkAnswer(Client api, String run, JsonNode expected) {
        assertEquals("DONE", api.awaitEnd(run).get("status").asText());
        JsonNode then = expected.get("replies").get(expected.get("result").asText());
        JsonNode now = api.get(run + "/result").json();
        assertTrue(then.get("provenOptimal").asBoolean()
                && now.get("provenOptimal").asBoolean());
        assertEquals(then.get("sensors"), now.get("sensors"));
        assertEquals(
                then.get("systemSaving").asDouble(), now.get("systemSaving").asDouble(), 0.01);
    }

    /** Between the very junctions that 0.1.0 took, no later engine may differ. */
    private static void checkAnswerBetweenJunctions(Client api, String studyId, JsonNode expected) {
        String study = "/api/v1/studies/" + studyId;
        ObjectNode edit = ((ObjectNode) api.get(study).json()).retain("version", "inputs");
        ObjectNode trip = (ObjectNode) edit.at("/inputs/trips/0");
        trip.putObject("origin").put("type", "node").put("id", "2");
        trip.putArray("destinations").addObject().put("type", "node").put("id", "17");
        api.send("PUT", study, edit.toString()).json();
        String run = api.startRun(studyId);
        assertEquals("DONE", api.awaitEnd(run).get("status").asText());
        assertEquals(
                expected.get("replies")
                        .get(expected.get("result").asText())
                        .get("expectedCost")
                        .asDouble(),
                api.get(run + "/result").json().get("expectedCost").asDouble(),
                1e-9);
    }

    private static List<Path> newestFirst(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
