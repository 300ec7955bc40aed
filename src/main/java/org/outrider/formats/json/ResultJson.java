package org.outrider.formats.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.report.Summary;
import org.outrider.report.Words;

/** A result as scripts read it. The fields are listed in docs/commands.md; add to them, but never rename one. */
public final class ResultJson {
    private static final ObjectMapper MAPPER = Json.newMapper();

    private ResultJson() {}

    public static ObjectNode of(Result result) {
        ObjectNode json = MAPPER.createObjectNode()
                .put("model", Words.option(result.driving().model()))
                .put("costWithoutInformation", result.costWithoutInformation())
                .put("withoutInformationMarginOfError", result.margins().costWithoutInformation())
                .put("expectedCost", result.expectedCost().value())
                .put("marginOfError", result.expectedCost().marginOfError())
                .put(
                        "costWithPerfectInformation",
                        result.costWithPerfectInformation().value())
                .put(
                        "perfectInformationMarginOfError",
                        result.costWithPerfectInformation().marginOfError())
                .put("saving", result.saving().value())
                .put("savingMarginOfError", result.saving().marginOfError())
                .put("shareOfPerfectSaving", result.shareOfPerfectSaving())
                .put("vehicles", result.vehicles())
                .put("probeCost", result.probeCost())
                .put("probeCostMarginOfError", result.margins().probeCost())
                .put("systemCost", result.systemCost())
                .put("systemCostMarginOfError", Summary.systemCost(result).marginOfError())
                .put("systemCostWithoutInformation", result.systemCostWithoutInformation())
                .put(
                        "systemCostWithoutInformationMarginOfError",
                        Summary.systemCostWithoutInformation(result).marginOfError())
                .put("systemSaving", result.systemSaving())
                .put("systemSavingMarginOfError", result.margins().systemSaving())
                .put("provenOptimal", result.provenOptimal())
                .put("systemCostBound", result.systemCostBound())
                .put("roomForImprovement", result.roomForImprovement())
                .put("ending", result.ending().name())
                .put("seconds", result.seconds());
        set(json, "sensors", result.plan().sensors());
        set(
                json,
                "probes",
                result.plan().probes().stream().map(Plan.Probe::links).toList());
        set(
                json,
                "probeTrips",
                result.plan().probes().stream().map(Plan.Probe::trip).toList());
        set(
                json,
                "probeCosts",
                result.plan().probes().stream().map(Plan.Probe::expectedCost).toList());
        set(
                json,
                "probeCheckpoints",
                result.plan().probes().stream().map(Plan.Probe::checkpoints).toList());
        set(json, "warnings", result.warnings());
        json.set("probeMeasures", MAPPER.valueToTree(result.probeMeasures()));
        json.set("effort", MAPPER.valueToTree(result.effort()));
        set(json, "objective", result.outlook().objective());
        json.set("clearance", MAPPER.valueToTree(result.outlook().clearance()));
        json.set("worstDays", MAPPER.valueToTree(result.outlook().worstDays()));
        json.set("onTime", MAPPER.valueToTree(result.outlook().onTime()));
        json.set("laterProbes", MAPPER.valueToTree(result.outlook().laterProbes()));
        json.set("costOfErrors", MAPPER.valueToTree(result.outlook().costOfErrors()));
        set(json, "cutOffs", result.outlook().cutOffs());
        set(json, "playbooks", result.trips());
        json.set("analysis", MAPPER.valueToTree(result.analysis()));
        return json;
    }

    private static void set(ObjectNode json, String field, Object value) {
        json.set(field, MAPPER.valueToTree(value));
    }
}
