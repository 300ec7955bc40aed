package org.outrider.study.imports;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrider.formats.io.Limits;
import org.outrider.formats.json.Json;
import org.outrider.formats.overpass.Overpass;
import org.outrider.network.InputException;
import org.outrider.study.Inputs;
import org.outrider.study.StoredNames;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.jobs.JobQueue;
import org.outrider.study.storage.Blobs;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.StarterStudies;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Takes in network files, from uploads and from the server's folder of maps. */
@Service
public class Imports {
    public static final int MAX_UPLOAD_MEGABYTES = (int) (Limits.FILE_BYTES >> 20);

    private final JdbcClient database;
    private final JobQueue queue;
    private final ImportJob job;
    private final Blobs blobs;
    private final CurrentUser user;
    private final Path mapsFolder;

    Imports(
            JdbcClient database,
            JobQueue queue,
            ImportJob job,
            Blobs blobs,
            CurrentUser user,
            @Value("${outrider.maps-dir}") String mapsFolder) {
        this.database = database;
        this.queue = queue;
        this.job = job;
        this.blobs = blobs;
        this.user = user;
        this.mapsFolder = Path.of(mapsFolder);
    }

    /** Stores the file and queues its import. The name is only ever shown, never used as a path. */
    public String start(String fileName, InputStream content) {
        return start(fileName, content, ImportChoices.NONE, InputStream.nullInputStream());
    }

    /** Likewise, with what the user states about the file, and the content of the node table named there. */
    public String start(String fileName, InputStream content, ImportChoices choices, InputStream nodeTable) {
        return submit(fileName, new ImportJob.Request(choices, null, null, true), content, nodeTable);
    }

    /** Likewise for a caller of the API, whose first study is {@link StarterStudies#createForApi made for it}. */
    public String startForApi(String fileName, InputStream content, ImportChoices choices, InputStream nodeTable) {
        return submit(fileName, new ImportJob.Request(choices, null, null, false), content, nodeTable);
    }

    /** Imports a link table that was exported from a study, whose trips and plan the new study takes over. */
    public String startEdited(String fileName, InputStream content, Inputs exported) {
        var request = new ImportJob.Request(ImportChoices.NONE, null, exported.withRules(List.of()), true);
        return submit(fileName, request, content, InputStream.nullInputStream());
    }

    /** Whether this installation has an Overpass server. */
    public boolean canDownload() {
        return job.canDownload();
    }

    /** Queues the download and import of an area's roads. */
    public String startDownload(Overpass.Area area) {
        String name = String.format(
                Locale.ROOT,
                "Roads around %.3f, %.3f",
                (area.southWest().lat() + area.northEast().lat()) / 2,
                (area.southWest().lon() + area.northEast().lon()) / 2);
        var request = new ImportJob.Request(ImportChoices.NONE, area, null, true);
        return submit(name, request, InputStream.nullInputStream(), InputStream.nullInputStream());
    }

    private String submit(String fileName, ImportJob.Request request, InputStream content, InputStream nodeTable) {
        String name = fileName.isBlank() ? "Unnamed file" : StoredNames.shortened(fileName.strip());
        String upload = IdsAndTimes.newId();
        blobs.deleteAbandoned();
        try {
            store(upload, name, content);
            store(ImportJob.nodeTableOf(upload), request.choices().nodeTableName(), nodeTable);
            return queue.submit(
                    upload,
                    (id, ownerId) -> database.sql(
                                    "insert into imports (id, owner_id, file_name, request, status, created_at)"
                                            + " values (?, ?, ?, ?, 'QUEUED', ?)")
                            .params(id, ownerId, name, Json.writeVersioned(request), IdsAndTimes.now())
                            .update());
        } catch (InputException refused) {
            job.cleanUp(upload);
            throw refused;
        }
    }

    private void store(String blobId, String name, InputStream content) {
        try {
            if (!blobs.write(blobId, content, Limits.FILE_BYTES)) {
                throw new InputException(name + " is over " + MAX_UPLOAD_MEGABYTES + " MB. Cut out a smaller area.");
            }
        } catch (IOException e) {
            throw new InputException(name + " did not arrive whole. Please try again.", e);
        }
    }

    /** The names of the files in the folder of maps, which need not exist. */
    public List<String> listMaps() {
        if (!Files.isDirectory(mapsFolder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(mapsFolder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith(".")
                            && !name.toLowerCase(Locale.ROOT).endsWith(".md"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("The folder of maps cannot be read.", e);
        }
    }

    /** Imports one of {@link #listMaps}. */
    public String startMap(String name) {
        if (!listMaps().contains(name)) {
            throw new InputException("The folder of maps has no file \"" + name + "\".");
        }
        try (InputStream content = Files.newInputStream(mapsFolder.resolve(name))) {
            return start(name, content);
        } catch (IOException e) {
            throw new InputException(name + " cannot be read.", e);
        }
    }

    public Optional<Import> find(String id) {
        return database.sql("select * from imports where id = ? and owner_id = ?")
                .params(id, user.get().id())
                .query(Import::read)
                .optional();
    }

    /** Those that are under way, and failures that nobody has dismissed. The newest first. */
    public List<Import> listOpen() {
        return database.sql("select * from imports where owner_id = ?"
                        + " and status in ('QUEUED', 'RUNNING', 'FAILED') order by created_at desc")
                .param(user.get().id())
                .query(Import::read)
                .list();
    }

    /** Cancels an import that is under way, or dismisses one that failed. Nothing of it remains. */
    public void discard(String id) {
        find(id).ifPresent(own -> queue.discard(job, id));
    }
}
