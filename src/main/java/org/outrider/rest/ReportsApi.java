package org.outrider.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Playbook;
import org.outrider.engine.Situation;
import org.outrider.network.InputException;
import org.outrider.report.ScenarioOdds;
import org.outrider.risk.Risks;
import org.outrider.study.fieldreports.FieldReport;
import org.outrider.study.fieldreports.FieldReports;
import org.outrider.study.fieldreports.KnownRoads;
import org.outrider.study.live.Operations;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Reports from the field, and the routes that follow from them. */
@RestController
@RequestMapping(ApiConfiguration.ROOT + "/studies/{id}")
@Tag(name = "Field reports")
class ReportsApi {
    private static final String FORMS =
            "A report has \"causeId\" and \"state\", or \"linkId\" and \"state\", or \"linkId\" and \"closed\": true,"
                    + " or \"linkId\" and \"minutesLost\".";

    private final Studies studies;
    private final Networks networks;
    private final FieldReports reports;
    private final Operations operations;

    @Schema(description = FORMS)
    record NewReport(
            @Nullable String causeId,
            @Nullable String linkId,

            @Schema(description = "The name of one of the cause's states") @Nullable
            String state,

            @Schema(description = "Closes the link's road, whether or not a rule covers it")
            boolean closed,

            @Schema(description = "The time lost by whoever drives the link's road. It has no effect on a closed one")
            @Nullable
            Double minutesLost,

            @Nullable String note) {}

    @Schema(name = "Cause")
    record CauseJson(String id, String name, List<String> states) {}

    @Schema(name = "Situation")
    record SituationJson(
            List<CourseJson> trips,

            @Schema(description = "Each scenario's chance before the reports, and now")
            List<ScenarioOdds.Shift> scenarios,

            @Schema(description = "The ids of the reports that no scenario allows. They are obeyed all the same")
            List<String> impossibleReports,

            @Schema(description = "Under scenarios, by cause id, the present chances of each unreported cause's states")
            Map<String, List<Double>> chances,

            List<String> warnings) {}

    @Schema(name = "Course")
    record CourseJson(
            @Schema(description = "Whether closed roads leave the trip no way")
            boolean cutOff,

            WayJson way,

            @Schema(description = "For a trip that is cut off, what would free it")
            List<Situation.Reopening> reopenings,

            @Schema(description = "Always empty") List<String> closedLinks,
            @Schema(description = "Always null") @Nullable WayJson openWay) {
        static CourseJson of(Situation.Course course) {
            Situation.Way way = course.way();
            WayJson json = course.cutOff()
                    ? new WayJson(List.of(), null, null, null, null, null, List.of())
                    : new WayJson(
                            way.links(),
                            way.destination(),
                            way.expectedCost(),
                            way.leastCost(),
                            way.mostCost(),
                            way.marginOfError(),
                            way.turnBacks());
            return new CourseJson(course.cutOff(), json, course.reopenings(), List.of(), null);
        }
    }

    @Schema(name = "Way", description = "For a trip that is cut off, the lists are empty and the rest is null")
    record WayJson(
            List<String> links,
            @Nullable Integer destination,
            @Nullable Double expectedCost,
            @Nullable Double leastCost,
            @Nullable Double mostCost,
            @Nullable Double marginOfError,
            List<Playbook.TurnBack> turnBacks) {}

    ReportsApi(Studies studies, Networks networks, FieldReports reports, Operations operations) {
        this.studies = studies;
        this.networks = networks;
        this.reports = reports;
        this.operations = operations;
    }

    @Operation(summary = "List the causes that can be reported on, with their states")
    @GetMapping("/causes")
    List<CauseJson> listCauses(@PathVariable String id) {
        Study study = studies.get(id);
        Risks risks =
                networks.get(study.networkId()).resolve(study.inputs().rules()).risks();
        return risks.causes().stream()
                .map(cause -> new CauseJson(cause.id(), cause.name(), cause.stateNames()))
                .toList();
    }

    @Operation(summary = "Post a field report")
    @PostMapping(path = "/reports", consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    FieldReport postReport(@PathVariable String id, @RequestBody NewReport body) {
        String studyId = studies.get(id).id();
        String note = Objects.requireNonNullElse(body.note(), "");
        String causeId = body.causeId();
        String linkId = body.linkId();
        String state = body.state();
        if (body.closed()) {
            if (linkId != null && causeId == null && state == null) {
                double minutes = Objects.requireNonNullElse(body.minutesLost(), FieldReports.DEFAULT_MINUTES_LOST);
                return reports.reportClosure(studyId, linkId, minutes, note);
            }
        } else if (body.minutesLost() != null) {
            if (linkId != null && causeId == null && state == null) {
                return reports.reportDelay(studyId, linkId, body.minutesLost(), note);
            }
        } else if (state != null) {
            if (causeId != null && linkId == null) {
                return reports.reportCause(studyId, causeId, state, note);
            }
            if (linkId != null && causeId == null) {
                return reports.reportLink(studyId, linkId, state, note);
            }
        }
        throw new InputException(FORMS + " Only the last two take \"minutesLost\".");
    }

    @Operation(summary = "List the reports, the newest first, with those that were withdrawn")
    @GetMapping("/reports")
    List<FieldReport> listReports(@PathVariable String id) {
        return reports.list(id);
    }

    @Operation(summary = "Withdraw a report. It stays in the list")
    @DeleteMapping("/reports/{reportId}")
    FieldReport withdrawReport(@PathVariable String id, @PathVariable String reportId) {
        return reports.withdraw(id, reportId);
    }

    @Operation(summary = "Read each trip's best route, given the reports that stand")
    @GetMapping("/situation")
    SituationJson getSituation(@PathVariable String id) {
        Operations.Moment moment = operations.now(id);
        KnownRoads known = operations.knownRoads(moment);
        ScenarioOdds odds = known.odds();
        Map<String, List<Double>> chances = new LinkedHashMap<>();
        if (!odds.scenarios().isEmpty()) {
            known.risks().causes().stream()
                    .filter(cause -> cause.stateCount() > 1)
                    .forEach(cause -> chances.put(cause.id(), cause.chances()));
        }
        return new SituationJson(
                operations.situation(moment).trips().stream()
                        .map(CourseJson::of)
                        .toList(),
                odds.scenarios(),
                odds.surprises().stream().map(ScenarioOdds.Surprise::reportId).toList(),
                chances,
                odds.findWarning().stream().toList());
    }
}
