package org.outrider.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.json.Json;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Turns an upload into a stored network with a first study. Nothing is stored until all of that has succeeded. */
@Service
class ImportJob implements Job {
    private final JdbcClient database;
    private final Blobs blobs;
    private final Networks networks;
    private final Starters starters;
    private final Path scratch;

    ImportJob(
            JdbcClient database,
            Blobs blobs,
            Networks networks,
            Starters starters,
            @Value("${outrider.data-dir}") String dataFolder) {
        this.database = database;
        this.blobs = blobs;
        this.networks = networks;
        this.starters = starters;
        this.scratch = Path.of(dataFolder, "importing");
    }

    @Override
    public String table() {
        return "imports";
    }

    @Override
    public void work(Attempt attempt) throws IOException {
        Request request = database.sql("select file_name, choices from imports where id = ?")
                .param(attempt.id())
                .query((row, number) ->
                        new Request(row.getString(1), Json.readVersioned(row.getString(2), ImportChoices.class)))
                .optional()
                .orElseThrow(CancellationException::new);
        ImportedNetwork imported = read(attempt, request);
        attempt.finish(() -> {
            Study study = starters.create(networks.store(Rows.newId(), request.fileName(), imported, false));
            database.sql("update imports set study_id = ? where id = ?")
                    .params(study.id(), attempt.id())
                    .update();
        });
    }

    @Override
    public void cleanUp(String id) {
        blobs.delete(id);
        blobs.delete(nodeTableOf(id));
    }

    static String nodeTableOf(String id) {
        return id + "-nodes";
    }

    private record Request(String fileName, ImportChoices choices) {}

    /** The copy is named after the job, so that a later attempt also removes what a killed one left. */
    private ImportedNetwork read(Attempt attempt, Request request) throws IOException {
        Path copy = Files.createDirectories(scratch).resolve(attempt.id());
        Path nodes = scratch.resolve(nodeTableOf(attempt.id()));
        try {
            fetch(attempt.id(), copy);
            ImportOptions options = request.choices().toOptions();
            if (!request.choices().nodeTableName().isEmpty()) {
                fetch(nodeTableOf(attempt.id()), nodes);
                options = options.withNodes(nodes, request.choices().nodeTableName());
            }
            return NetworkFiles.read(copy, request.fileName(), options, new ImportMonitor() {
                @Override
                public void onProgress(String stage, double fraction) {
                    attempt.report(new Import.Step(stage, fraction));
                }

                @Override
                public boolean isCancelled() {
                    return attempt.shouldStop();
                }
            });
        } finally {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(nodes);
        }
    }

    private void fetch(String blobId, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            blobs.read(blobId, out);
        }
    }
}
