package org.outrider.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.json.Json;
import org.outrider.network.InputException;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import org.outrider.study.file.StudyFiles;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Studies. */
@RestController
@RequestMapping(ApiConfiguration.ROOT + "/studies")
@Tag(name = "Studies")
class StudiesApi {
    private static final String INPUTS = "The rules, trips and question, as \"inputs\" in a study file";
    private static final ObjectMapper MAPPER = Json.newMapper();

    private final Studies studies;
    private final Networks networks;
    private final Permissions permissions;

    @Schema(requiredProperties = {"name", "networkId", "inputs"})
    record NewStudy(
            @Nullable String name,
            @Nullable String networkId,

            @Schema(implementation = Map.class, description = INPUTS) @Nullable
            Inputs inputs) {}

    @Schema(requiredProperties = {"version", "inputs"})
    record StudyChange(
            @Schema(description = "The version that this change was made from") @Nullable
            Long version,

            @Schema(implementation = Map.class, description = INPUTS) @Nullable
            Inputs inputs) {}

    record StudySummary(String id, String name, String networkId, long version, Instant updatedAt) {}

    @Schema(name = "Study")
    record StudyJson(
            String id,
            String name,
            String networkId,
            long version,
            Instant updatedAt,
            @Schema(description = "What you may do with it") Permission permission,

            @Schema(implementation = Map.class, description = INPUTS)
            JsonNode inputs) {}

    StudiesApi(Studies studies, Networks networks, Permissions permissions) {
        this.studies = studies;
        this.networks = networks;
        this.permissions = permissions;
    }

    @Operation(summary = "List your studies and those shared with you, the most recently changed first")
    @GetMapping
    List<StudySummary> listStudies() {
        return studies.list().stream()
                .map(study -> new StudySummary(
                        study.id(), study.name(), study.networkId(), study.version(), study.updatedAt()))
                .toList();
    }

    @Operation(summary = "Create a study on a network")
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<StudyJson> createStudy(@RequestBody NewStudy body) {
        String name = required(body.name(), "name");
        String networkId = required(body.networkId(), "networkId");
        Study study = studies.create(name, networkId, checked(body.inputs(), networkId));
        return ResponseEntity.created(ApiConfiguration.at("/studies/" + study.id()))
                .body(json(study));
    }

    @Operation(summary = "Read a study")
    @GetMapping("/{id}")
    StudyJson getStudy(@PathVariable String id) {
        return json(studies.get(id));
    }

    @Operation(summary = "Replace a study's inputs, unless someone has changed them since the given version")
    @PutMapping(path = "/{id}", consumes = MediaType.APPLICATION_JSON_VALUE)
    StudyJson changeStudy(@PathVariable String id, @RequestBody StudyChange body) {
        Study now = studies.get(id);
        Study seen = new Study(
                id, now.name(), now.networkId(), now.inputs(), required(body.version(), "version"), now.updatedAt());
        return json(studies.save(seen, checked(body.inputs(), now.networkId())));
    }

    @Operation(summary = "Delete a study and its runs")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteStudy(@PathVariable String id) {
        studies.delete(id);
    }

    @Operation(summary = "Download a study file, which holds the network too")
    @GetMapping("/{id}/file")
    ResponseEntity<byte[]> downloadStudy(@PathVariable String id) throws IOException {
        Study study = studies.get(id);
        LoadedNetwork network = networks.get(study.networkId());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StudyFiles.write(new StudyFile(study.name(), network.entry().name(), network.imported(), study.inputs()), out);
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(out.toByteArray());
    }

    static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw new InputException("The request needs the field \"" + field + "\".");
        }
        return value;
    }

    private Inputs checked(@Nullable Inputs given, String networkId) {
        Inputs inputs = required(given, "inputs");
        if (inputs.rules().size() > StudyFiles.MAX_RULES) {
            throw new InputException("A study may have up to " + StudyFiles.MAX_RULES + " rules.");
        }
        networks.get(networkId).check(inputs);
        return inputs;
    }

    private StudyJson json(Study study) {
        return new StudyJson(
                study.id(),
                study.name(),
                study.networkId(),
                study.version(),
                study.updatedAt(),
                permissions.find(study.id()).orElse(Permission.READ),
                MAPPER.valueToTree(study.inputs()));
    }
}
