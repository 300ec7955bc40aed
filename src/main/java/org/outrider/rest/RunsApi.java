package org.outrider.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Progress;
import org.outrider.engine.Result;
import org.outrider.formats.export.ResultFormat;
import org.outrider.formats.json.ResultJson;
import org.outrider.network.InputException;
import org.outrider.report.InputText;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Runs and their results. */
@RestController
@RequestMapping(ApiConfiguration.ROOT)
@Tag(name = "Runs")
class RunsApi {
    private final Studies studies;
    private final Runs runs;
    private final Networks networks;

    @Schema(name = "Run")
    record RunJson(
            String id,
            String studyId,
            String name,
            JobStatus status,
            @Schema(description = "While it is running") Progress.@Nullable Stage stage,

            @Schema(description = "From 0 to 1, while it is running") @Nullable
            Double progress,

            @Schema(description = "Why it failed") @Nullable String error,

            @Schema(description = "Whether the study has changed since the run started")
            boolean outOfDate,

            Instant createdAt) {
        static RunJson of(Run run, Study study) {
            Progress progress = run.progress();
            return new RunJson(
                    run.id(),
                    run.studyId(),
                    run.name(),
                    run.status(),
                    progress == null ? null : progress.stage(),
                    progress == null ? null : progress.fraction(),
                    run.error(),
                    run.isOutOfDate(study),
                    run.createdAt());
        }
    }

    RunsApi(Studies studies, Runs runs, Networks networks) {
        this.studies = studies;
        this.runs = runs;
        this.networks = networks;
    }

    @Operation(summary = "Queue a run on the study as it is now")
    @PostMapping("/studies/{id}/runs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<RunJson> startRun(@PathVariable String id, @RequestParam Optional<String> name) {
        Study study = studies.get(id);
        Run run = runs.start(
                study, name.orElseGet(() -> InputText.question(study.inputs().question())));
        return ResponseEntity.accepted()
                .location(ApiConfiguration.at("/runs/" + run.id()))
                .body(RunJson.of(run, study));
    }

    @Operation(summary = "List a study's runs, the newest first")
    @GetMapping("/studies/{id}/runs")
    List<RunJson> listRuns(@PathVariable String id) {
        Study study = studies.get(id);
        return runs.list(id).stream().map(run -> RunJson.of(run, study)).toList();
    }

    @Operation(summary = "Poll a run")
    @GetMapping("/runs/{id}")
    RunJson getRun(@PathVariable String id) {
        Run run = runs.get(id);
        return RunJson.of(run, studies.get(run.studyId()));
    }

    @Operation(summary = "Stop a run. One that has found a plan ends as DONE, with the best so far")
    @PostMapping("/runs/{id}/cancel")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunJson cancelRun(@PathVariable String id) {
        runs.cancel(id);
        return getRun(id);
    }

    @Operation(summary = "Delete a run")
    @DeleteMapping("/runs/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteRun(@PathVariable String id) {
        runs.delete(id);
    }

    @Operation(summary = "Download the result of a run that is DONE")
    @ApiResponse(
            responseCode = "200",
            description = "The JSON is that of the command line's --json",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(type = "object")),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = "application/geo+json"),
                @Content(mediaType = "application/gpx+xml")
            })
    @GetMapping("/runs/{id}/result")
    ResponseEntity<byte[]> downloadResult(
            @PathVariable String id,
            @Parameter(schema = @Schema(allowableValues = {"json", "csv", "geojson", "gpx"}))
                    @RequestParam(defaultValue = "json")
                    String format)
            throws IOException {
        Run run = runs.get(id);
        Result result = runs.findResult(id)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.CONFLICT, "This run has no result. Its status is " + run.status() + "."));
        if (format.equalsIgnoreCase("json")) {
            return ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(ResultJson.of(result).toString().getBytes(StandardCharsets.UTF_8));
        }
        ResultFormat file = Arrays.stream(ResultFormat.values())
                .filter(known -> known.extension().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new InputException("The format should be json, csv, geojson or gpx."));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.write(networks.get(studies.get(run.studyId()).networkId()).problem(run.inputs()), result, out);
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.parseMediaType(file.mediaType()), StandardCharsets.UTF_8))
                .headers(headers -> headers.setContentDisposition(ContentDisposition.attachment()
                        .filename("result." + file.extension())
                        .build()))
                .body(out.toByteArray());
    }
}
