package org.outrider.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.study.imports.Import;
import org.outrider.study.imports.Imports;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.storage.Blobs;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.StaleStudyException;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.TestApp;
import org.springframework.jdbc.core.simple.JdbcClient;

class StudiesTest {
    private final TestApp app = TestApp.shared();
    private final Studies studies = app.bean(Studies.class);
    private final Study study = app.bean(StarterStudies.class).create(Examples.NETWORK_1);

    @Test
    void anUploadBecomesAStudyWhoseRunIsStored() {
        String table =
                "link_id,from_node_id,to_node_id,cost,probability\n1,A,B,2,0.5\n1,A,B,10,0.5\n2,A,B,5,1\n3,B,A,1,1\n";
        Imports imports = app.bean(Imports.class);
        String id = imports.start("two.csv", new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)));
        Import done = Await.until(
                () -> imports.find(id).orElseThrow(), found -> !found.status().active());
        assertEquals(JobStatus.DONE, done.status(), done.error());

        Runs runs = app.bean(Runs.class);
        Run run = runs.start(studies.get(done.studyId()), "Run");
        Await.until(() -> runs.get(run.id()).status(), status -> !status.active());
        assertTrue(runs.findResult(run.id()).isPresent());
    }

    @Test
    void anUploadThatACrashLeftHalfStoredIsRemovedAfterADay() throws IOException {
        Blobs blobs = app.bean(Blobs.class);
        JdbcClient database = app.bean(JdbcClient.class);
        blobs.write("old", new ByteArrayInputStream(new byte[600_000]), Long.MAX_VALUE);
        database.sql("update blob_parts set created_at = ? where blob_id in ('old', ?)")
                .params(IdsAndTimes.now().minusDays(2), study.networkId())
                .update();
        blobs.write("arriving", new ByteArrayInputStream(new byte[1]), Long.MAX_VALUE);
        blobs.deleteAbandoned();
        assertEquals(
                List.of("arriving", study.networkId()),
                database.sql(
                                "select distinct blob_id from blob_parts where blob_id in ('old', 'arriving', ?) order by 1")
                        .param(study.networkId())
                        .query(String.class)
                        .list());
    }

    @Test
    void aSaveFromAnOlderVersionIsRefused() {
        studies.save(study, study.inputs().withSeed(1));
        assertThrows(
                StaleStudyException.class,
                () -> studies.save(study, study.inputs().withSeed(2)));
        assertEquals(1, studies.get(study.id()).inputs().seed());
    }

    @Test
    void ofSavesThatRaceExactlyOneIsAcceptedAndKept() {
        ExecutorService editors = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Long>> saves = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> CompletableFuture.supplyAsync(() -> trySave(seed), editors))
                .toList();
        List<Long> accepted = saves.stream()
                .map(CompletableFuture::join)
                .filter(seed -> seed > 0)
                .toList();
        editors.shutdown();
        assertEquals(List.of(studies.get(study.id()).inputs().seed()), accepted);
    }

    private long trySave(long seed) {
        try {
            return studies.save(study, study.inputs().withSeed(seed)).inputs().seed();
        } catch (StaleStudyException refused) {
            return 0;
        }
    }
}
