package org.outrider.study.imports;

import com.github.kagkarlsson.scheduler.task.Task;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.json.Json;
import org.outrider.formats.overpass.Overpass;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import org.outrider.study.file.StudyFiles;
import org.outrider.study.jobs.Job;
import org.outrider.study.jobs.JobAttempt;
import org.outrider.study.jobs.JobWorker;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.outrider.study.storage.Blobs;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Turns an upload or a download into a stored network with a study. Nothing is stored until all has succeeded. */
@Service
class ImportJob implements Job {
    private final JdbcClient database;
    private final Blobs blobs;
    private final Networks networks;
    private final Studies studies;
    private final StarterStudies starters;
    private final Path scratch;
    private final String overpassUrl;

    /**
     * What was asked for. Stored as JSON.
     *
     * @param area what to download, or null for an upload
     * @param inputs those of the new study, or null for a first guess
     * @param inBrowser false if it came through the API
     */
    record Request(
            ImportChoices choices,
            Overpass.@Nullable Area area,
            @Nullable Inputs inputs,
            boolean inBrowser) {}

    ImportJob(
            JdbcClient database,
            Blobs blobs,
            Networks networks,
            Studies studies,
            StarterStudies starters,
            @Value("${outrider.data-dir}") String dataFolder,
            @Value("${outrider.overpass.url}") String overpassUrl) {
        this.database = database;
        this.blobs = blobs;
        this.networks = networks;
        this.studies = studies;
        this.starters = starters;
        this.scratch = Path.of(dataFolder, "importing");
        this.overpassUrl = overpassUrl.strip();
    }

    static String nodeTableOf(String id) {
        return id + "-nodes";
    }

    boolean canDownload() {
        return !overpassUrl.isEmpty();
    }

    @Bean
    Task<Void> importTask(JobWorker worker) {
        return worker.task(this);
    }

    @Override
    public String table() {
        return "imports";
    }

    /** The copies are named after the job, so that a later attempt also removes what a killed one left. */
    @Override
    public void work(JobAttempt attempt) throws IOException {
        Map.Entry<String, Request> row = database.sql("select file_name, request from imports where id = ?")
                .param(attempt.id())
                .query((found, number) ->
                        Map.entry(found.getString(1), Json.readVersioned(found.getString(2), Request.class)))
                .optional()
                .orElseThrow(CancellationException::new);
        Path file = Files.createDirectories(scratch).resolve(attempt.id());
        Path nodes = scratch.resolve(nodeTableOf(attempt.id()));
        try {
            fetch(attempt.id(), file);
            fetch(nodeTableOf(attempt.id()), nodes);
            Supplier<Study> create = read(row.getKey(), row.getValue(), file, nodes, monitorOf(attempt));
            attempt.finish(() -> database.sql("update imports set study_id = ? where id = ?")
                    .params(create.get().id(), attempt.id())
                    .update());
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(nodes);
        }
    }

    @Override
    public void cleanUp(String id) {
        blobs.delete(id);
        blobs.delete(nodeTableOf(id));
    }

    /** Does the slow part, and returns what stores its outcome. */
    private Supplier<Study> read(String name, Request request, Path file, Path nodes, ImportMonitor monitor)
            throws IOException {
        Overpass.Area area = request.area();
        if (area != null) {
            ImportedNetwork downloaded = new Overpass(URI.create(overpassUrl)).read(area, monitor);
            return () -> starters.create(store(name, downloaded));
        }
        if (request.inputs() == null && StudyFiles.isJson(file, name)) {
            StudyFile study = StudyFiles.read(file, name);
            return () -> create(study.name(), store(study.networkName(), study.network()), study.inputs());
        }
        ImportOptions options = request.choices().toOptions();
        String nodeTable = request.choices().nodeTableName();
        ImportedNetwork imported = NetworkFiles.read(
                file, name, nodeTable.isEmpty() ? options : options.withNodes(nodes, nodeTable), monitor);
        Inputs inputs = request.inputs();
        if (inputs != null) {
            return () -> create(name, store(name, imported), inputs);
        }
        return () -> request.inBrowser()
                ? starters.create(store(name, imported))
                : starters.createForApi(store(name, imported));
    }

    private LoadedNetwork store(String name, ImportedNetwork imported) {
        return networks.store(IdsAndTimes.newId(), name, imported, false);
    }

    private Study create(String name, LoadedNetwork network, Inputs inputs) {
        network.check(inputs);
        return studies.create(name, network.entry().id(), inputs);
    }

    private void fetch(String blobId, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            blobs.read(blobId, out);
        }
    }

    private static ImportMonitor monitorOf(JobAttempt attempt) {
        return new ImportMonitor() {
            @Override
            public void onProgress(String stage, double fraction) {
                attempt.report(new Import.Step(stage, fraction));
            }

            @Override
            public boolean isCancelled() {
                return attempt.shouldStop();
            }
        };
    }
}
