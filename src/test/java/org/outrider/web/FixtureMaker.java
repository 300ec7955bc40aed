package org.outrider.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.PublicSignatures;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.room.Players;
import org.outrider.classroom.room.Room;
import org.outrider.classroom.room.Rooms;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.Inputs;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes the files that {@link FixturesTest} opens. Run it with scripts/make-fixtures. */
class FixtureMaker {
    @Test
    void write(@TempDir Path data) throws Exception {
        Path folder = Files.createDirectories(FixturesTest.FIXTURES.resolve(System.getProperty("fixtures.version")));
        Files.write(folder.resolve(PublicSignatures.FILE), PublicSignatures.ofThisVersion());
        String url = "jdbc:h2:file:" + data.resolve("outrider");
        ObjectNode expected = JsonNodeFactory.instance.objectNode();
        String token;
        String runnable;
        try (TestApp app = TestApp.start("--spring.datasource.url=" + url, "--outrider.team=true")) {
            Member owner = Member.create(app, "owner");
            Member editor = Member.create(app, "editor");
            token = editor.token();
            Client api = owner.api();
            String network =
                    api.importFile("town.osm", Town.osm()).get("networkId").asText();
            Studies studies = app.bean(Studies.class);
            String studyId = owner.get(() -> studies.create("Översvämning", network, inputs()))
                    .id();
            runnable = studyId;
            owner.share(studyId, editor, Permission.EDIT);
            String study = "/api/v1/studies/" + studyId;
            String sensors = api.startRun(studyId);
            owner.run(() -> studies.save(studies.get(studyId), inputs().withQuestion(new Question.BestProbes(2))));
            String probes = api.startRun(studyId);
            owner.run(() -> studies.save(
                    studies.get(studyId),
                    inputs().withQuestion(new Question.BestProbes(2))
                            .withProbing(new Probing(Probing.Release.ONE_BY_ONE, false, null))));
            String inTurn = api.startRun(studyId);
            owner.run(() -> studies.save(studies.get(studyId), inputs()));
            assertEquals("DONE", api.awaitEnd(inTurn).get("status").asText());
            assertEquals("DONE", api.awaitEnd(sensors).get("status").asText());
            assertEquals("DONE", api.awaitEnd(probes).get("status").asText());
            String link = api.get(sensors + "/result").json().at("/sensors/0").asText();
            api.send("POST", study + "/reports", "{\"linkId\": \"" + link + "\", \"closed\": true}")
                    .json();

            expected.put("owner", owner.account().id());
            expected.put("checked", owner.get(() -> checkSensitivity(app, sensors)));
            expected.put("room", owner.get(() -> openRoom(app, studies.get(studyId))));
            expected.put("token", token).put("study", study).put("result", sensors + "/result");
            ObjectNode replies = expected.putObject("replies");
            for (String path : List.of(
                    study,
                    study + "/reports",
                    sensors,
                    sensors + "/result",
                    probes + "/result",
                    inTurn + "/result",
                    "/api/v1/networks/" + network)) {
                replies.set(path, editor.api().get(path).json());
            }
            Files.writeString(
                    folder.resolve("study.json"), api.get(study + "/file").body());
        }
        try (TestApp idle = TestApp.start("--spring.datasource.url=" + url, "--outrider.jobs.work=false")) {
            expected.put("queued", Client.of(idle, token).startRun(runnable));
            assertEquals(List.of(), emptyTables(idle.bean(JdbcClient.class)), "Put a row in each of these tables");
        }
        Files.writeString(folder.resolve("expected.json"), expected + "\n");
        // The examples are large, and every start puts them back.
        execute(
                url,
                "delete from blob_parts where blob_id like 'example-%'",
                "delete from networks where owner_id is null",
                "update rooms set expires_at = timestamp with time zone '9999-01-01 00:00:00+00'",
                "shutdown compact");
        execute(url, "backup to '" + folder.resolve("database.zip").toAbsolutePath() + "'");
    }

    /** Returns the run's id. */
    private static String checkSensitivity(TestApp app, String runPath) {
        Run run = app.bean(Runs.class).get(runPath.substring(runPath.lastIndexOf('/') + 1));
        SensitivityChecks checks = app.bean(SensitivityChecks.class);
        checks.start(run);
        Await.until(() -> checks.findLatest(run).orElseThrow().status(), JobStatus.DONE::equals);
        return run.id();
    }

    /** Returns its code. Its one student has handed in the best plan. */
    private static String openRoom(TestApp app, Study study) {
        Rooms rooms = app.bean(Rooms.class);
        Room room = rooms.open(Exercise.of(study, app.bean(Networks.class).get(study.networkId())));
        Players players = app.bean(Players.class);
        players.join(room.code(), "token", "Student");
        players.submit(room.code(), "token", rooms.game(room).bestPlan());
        return room.code();
    }

    private static List<String> emptyTables(JdbcClient sql) {
        return sql
                .sql("select table_name from information_schema.tables where table_schema = 'PUBLIC'")
                .query(String.class)
                .list()
                .stream()
                .filter(table -> sql.sql("select count(*) from \"" + table + "\"")
                                .query(Integer.class)
                                .single()
                        == 0)
                .toList();
    }

    private static void execute(String url, String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url, "outrider", "");
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    private static Inputs inputs() {
        List<State> states = List.of(
                new State("dry", 0.6, Effect.NONE),
                new State("wet", 0.2, new Effect.WaterDepth(150, 30)),
                new State("queue", 0.2, new Effect.Delay(2)));
        var corner = new Selector.Polygon("Harbour", List.of(List.of(at(-0.5, -0.5), at(-0.5, 1.5), at(1.5, -0.5))));
        List<Rule> rules = new ArrayList<>(Preset.BRIDGES.rules());
        rules.add(new Rule(
                "area", "Harbour", new Selector.Area(List.of(corner), false), Rule.Grouping.BY_POLYGON, true, states));
        return Inputs.of(
                rules,
                List.of(Trip.of(new Place.AtPoint(at(0, 0)), new Place.AtPoint(at(3, 0)), 40)),
                new Question.BestSensors(2));
    }

    private static LatLon at(double row, double column) {
        return new LatLon(Town.lat(row), Town.lon(column));
    }
}
