package org.outrider.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.TimeUnit;
import org.outrider.study.MissingException;
import org.outrider.study.imports.Import;
import org.outrider.study.imports.ImportChoices;
import org.outrider.study.imports.Imports;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.NetworkEntry;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Networks, and the imports that make them. */
@RestController
@RequestMapping(ApiConfiguration.ROOT)
@Tag(name = "Networks")
class NetworksApi {
    private final Networks networks;
    private final Imports imports;
    private final Studies studies;

    @Schema(name = "NetworkSummary")
    record NetworkSummary(String id, String name, int nodes, int links, boolean example) {
        static NetworkSummary of(NetworkEntry entry) {
            NetworkEntry.Summary summary = entry.summary();
            return new NetworkSummary(entry.id(), entry.name(), summary.nodes(), summary.links(), summary.example());
        }
    }

    @Schema(name = "Network")
    record NetworkJson(
            String id,
            String name,
            int nodes,
            int links,
            boolean example,

            @Schema(description = "What the import left out or had to assume")
            List<String> warnings) {}

    @Schema(name = "Import")
    record ImportJson(
            String id,
            String fileName,
            JobStatus status,

            @Schema(description = "From 0 to 1, while it is running") @Nullable
            Double progress,

            @Schema(description = "Why it failed") @Nullable String error,

            @Schema(description = "Once it is done") @Nullable
            String networkId,

            @Schema(description = "Once it is done: the uploaded study, or a first study on the network") @Nullable
            String studyId) {}

    NetworksApi(Networks networks, Imports imports, Studies studies) {
        this.networks = networks;
        this.imports = imports;
        this.studies = studies;
    }

    @Operation(summary = "Upload a network or a study file, and queue its import")
    @PostMapping(path = "/networks", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<ImportJson> uploadNetwork(
            @RequestPart MultipartFile file,
            @Parameter(description = "A table of node coordinates") @RequestPart Optional<MultipartFile> nodes,
            @Parameter(description = "seconds, minutes, hours or centihours") @RequestParam Optional<String> timeUnit,
            @Parameter(description = "Such as EPSG:32722") @RequestParam(defaultValue = "") String crs,
            @Parameter(description = "Such as windows-1251") @RequestParam(defaultValue = "") String encoding)
            throws IOException {
        var choices = new ImportChoices(
                timeUnit.map(TimeUnit::named).orElse(null),
                crs,
                encoding,
                nodes.map(NetworksApi::nameOf).orElse(""));
        // Refuses an unknown encoding before anything is stored.
        choices.toOptions();
        try (InputStream content = file.getInputStream();
                InputStream table = nodes.isPresent() ? nodes.get().getInputStream() : InputStream.nullInputStream()) {
            String id = imports.startForApi(nameOf(file), content, choices, table);
            return ResponseEntity.accepted()
                    .location(ApiConfiguration.at("/imports/" + id))
                    .body(getImport(id));
        }
    }

    @Operation(summary = "Poll an import")
    @GetMapping("/imports/{id}")
    ImportJson getImport(@PathVariable String id) {
        Import found = imports.find(id).orElseThrow(() -> new MissingException("import"));
        return new ImportJson(
                id,
                found.fileName(),
                found.status(),
                found.step() == null ? null : found.step().fraction(),
                found.error(),
                Optional.ofNullable(found.studyId())
                        .flatMap(studies::find)
                        .map(Study::networkId)
                        .orElse(null),
                found.studyId());
    }

    @Operation(summary = "Cancel an import, or forget one that has ended")
    @DeleteMapping("/imports/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteImport(@PathVariable String id) {
        imports.discard(getImport(id).id());
    }

    @Operation(summary = "List the networks that you may read, the newest first")
    @GetMapping("/networks")
    List<NetworkSummary> listNetworks() {
        return networks.list().stream().map(NetworkSummary::of).toList();
    }

    @Operation(summary = "Describe a network")
    @GetMapping("/networks/{id}")
    NetworkJson getNetwork(@PathVariable String id) {
        LoadedNetwork loaded = networks.get(id);
        NetworkSummary summary = NetworkSummary.of(loaded.entry());
        return new NetworkJson(
                id,
                summary.name(),
                summary.nodes(),
                summary.links(),
                summary.example(),
                loaded.report().warnings());
    }

    @Operation(summary = "Delete a network that no study uses")
    @DeleteMapping("/networks/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteNetwork(@PathVariable String id) {
        networks.delete(id);
    }

    static String nameOf(MultipartFile file) {
        String name = Objects.requireNonNullElse(file.getOriginalFilename(), "");
        return name.isBlank() ? file.getName() : name;
    }
}
