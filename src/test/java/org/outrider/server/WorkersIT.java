package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.Postgres;
import org.outrider.web.testing.Programs;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A web server that takes no jobs, and two workers. They share PostgreSQL and no folder. */
@EnabledIfEnvironmentVariable(
        named = Postgres.PORT_VARIABLE,
        matches = ".+",
        disabledReason = "See scripts/with-postgres")
class WorkersIT {
    @TempDir
    private Path folder;

    private final Postgres database = Postgres.create();

    @Test
    void aKilledWorkersRunEndsOnTheOtherAndADumpRestoresIt() throws Exception {
        try (Server one = startWorker("one");
                Server two = startWorker("two");
                TestApp web = TestApp.start(database.setting(), "--outrider.team=true", "--outrider.jobs.work=false")) {
            one.client().get("/api/v1/studies").problem(401);
            assertEquals(200, two.client().get("/actuator/health").status());
            assertEquals(200, Client.of(web, "").get("/actuator/health").status());
            assertFalse((one.log() + two.log()).contains("/welcome/"));

            Member member = Member.create(web, "planner");
            Client api = member.api();
            String network = api.importFile("bridge.csv", Samples.BRIDGE)
                    .get("networkId")
                    .asText();
            String bridge = api.startRun(api.createStudy(network, Samples.OVER_THE_BRIDGE));
            api.awaitEnd(bridge);
            assertEquals(
                    3.5, api.get(bridge + "/result").json().get("expectedCost").asDouble(), 1e-9);

            String run = api.startRun(api.createStudy(Samples.NETWORK_2, Samples.slow(4)));
            String id = Await.until(() -> api.get(run).json(), json -> json.hasNonNull("stage"))
                    .get("id")
                    .asText();
            JdbcClient sql = web.bean(JdbcClient.class);
            String first = workerOf(sql, id).get(0);
            Map.of("one", one, "two", two).get(first).kill();

            Await.until(() -> workerOf(sql, id), List.of(first.equals("one") ? "two" : "one")::equals);
            assertEquals("DONE", api.awaitEnd(run).get("status").asText());
            assertEquals(
                    List.of(2),
                    sql.sql("select attempt from runs join results on run_id = id where id = ?")
                            .param(id)
                            .query(Integer.class)
                            .list());
            assertNotEquals(0, api.get(run + "/result").json().get("sensors").size());

            checkRestore(member, run + "/result");
        }
    }

    /** With the commands that docs/server.md gives. */
    private void checkRestore(Member member, String result) throws Exception {
        String dump = folder.resolve("outrider.dump").toString();
        Postgres restored = Postgres.create();
        Programs.run(new ProcessBuilder("pg_dump", "--format=custom", "--file=" + dump, database.uri()));
        Programs.run(new ProcessBuilder("pg_restore", "--no-owner", "--dbname=" + restored.uri(), dump));
        try (TestApp again = TestApp.start(restored.setting())) {
            assertEquals(
                    member.api().get(result).json(),
                    Client.of(again, member.token()).get(result).json());
        }
    }

    private Server startWorker(String name) throws IOException {
        return new Server(
                folder.resolve(name),
                Server.QUICK_START,
                Server.QUICK_HEARTBEAT,
                database.setting(),
                "--spring.profiles.active=worker",
                "--db-scheduler.scheduler-name=" + name);
    }

    private static List<String> workerOf(JdbcClient sql, String runId) {
        return sql.sql("select picked_by from scheduled_tasks where picked and task_instance like ?")
                .param("%" + runId)
                .query(String.class)
                .list();
    }
}
