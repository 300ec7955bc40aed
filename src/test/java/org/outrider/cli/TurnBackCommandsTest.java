package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * In one-bridge.csv the way from A to Z takes 5 to a bridge and 1 over it, or 12 by the long road. The bridge is closed on
 * 30% of days. The answers in expected.json are those of the best policy, found by dynamic programming over every day.
 */
class TurnBackCommandsTest {
    private static final String MODELS = "src/test/resources/reference/models/";
    private static final String BRIDGE = " --network " + MODELS + "one-bridge.csv --time-unit minutes --from A --to Z";
    private static final String TURNING = BRIDGE + " --model turn-back";

    static Iterable<JsonNode> cases() throws IOException {
        return new ObjectMapper().readTree(Path.of(MODELS, "expected.json").toFile());
    }

    private static void assertFigure(JsonNode answer, String field, double expected) {
        assertThat(answer.at(field).isNumber()).as(field).isTrue();
        assertThat(answer.at(field).asDouble()).as(field).isCloseTo(expected, within(1e-5));
    }

    private static JsonNode json(String line) {
        return Console.runLine(line + " --json").json();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theAnswerIsThatOfTheBestPolicy(JsonNode each) {
        JsonNode answer = json(each.get("args").asText().replace("--network ", "--network " + MODELS));

        assertThat(answer.get("model").asText()).isEqualTo("turn-back");
        assertFigure(answer, "/marginOfError", 0);
        assertFigure(answer, "/withoutInformationMarginOfError", 0);
        each.get("expect")
                .properties()
                .forEach(field -> assertFigure(
                        answer,
                        "/" + field.getKey().replace('.', '/'),
                        field.getValue().asDouble()));
    }

    @Test
    void aCommandThatNamesNoModelKeepsToFixedRoutesAndSaysWhatThatMeans() {
        JsonNode answer = json("evaluate" + BRIDGE);

        assertThat(answer.get("model").asText()).isEqualTo("fixed-routes");
        assertFigure(answer, "/expectedCost", 6 + 0.3 * 20);
        assertThat(Console.runLine("evaluate" + BRIDGE).out()).contains("a closed road is only a delay");
    }

    @Test
    void withNoPlanTheTripIsPricedWithNoInformation() {
        assertFigure(json("evaluate" + TURNING + " --turn-round 1"), "/expectedCost", 0.7 * 6 + 0.3 * (5 + 1 + 5 + 12));
        assertThat(Console.runLine("evaluate" + TURNING).out())
                .startsWith("With no information the expected trip is 11.4 minutes.")
                .contains("Drivers turn back there 30% of the time. The next best way is B → A → Z.");
    }

    @Test
    void aProbeIsWorthWaitingForOnlyIfItStartsNearTheBridge() {
        String probes = "probes --count 1 --vehicles 40" + TURNING;
        assertThat(json(probes).get("probes")).isEmpty();
        assertThat(Console.runLine(probes).out()).startsWith("Send no probe: none is worth waiting for.");

        JsonNode fromDepot = json(probes + " --depot B");
        assertThat(fromDepot.get("probeCheckpoints")).hasToString("[[\"B-Z\"]]");
        assertFigure(fromDepot, "/expectedCost", 7.8);
    }

    @Test
    void theHeadlineCountsTheWait(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(
                folder.resolve("links.csv"), Files.readString(Path.of(MODELS, "one-bridge.csv")) + "D-B,D,B,1,1,,,,\n");

        assertThat(Console.runLine(
                                "probes --count 1 --vehicles 40 --model turn-back --depot D --from A --to Z --time-unit minutes --network "
                                        + links)
                        .out())
                .startsWith(
                        "1 probe cuts the expected trip from 11.4 to 8.8 minutes, counting a wait of 1.0 for the reports.");
    }

    @Test
    void aSensorGetsEveryoneThereOnTime() {
        String sensors = "sensors --count 1 --objective on-time --within 15" + TURNING;
        assertFigure(json(sensors), "/onTime/withoutInformation/value", 0.7);
        assertFigure(json(sensors), "/onTime/withPlan/value", 1);
        assertThat(Console.runLine(sensors).out())
                .startsWith("1 sensor raises the share of vehicles there within 15 minutes from 70% to 100%.");
    }

    @Test
    void beingCutOffComesFirstInTheTextAndTheExport(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), """
        link_id,from_node_id,to_node_id,cost,probability,cause,state,delay,closed
        low,A,Z,5,0.5,ford,dry,,
        low,A,Z,5,0.5,ford,flooded,20,yes
        high,A,Z,9,0.6,bridge,open,,
        high,A,Z,9,0.4,bridge,down,20,yes
        """);
        Path table = folder.resolve("plan.csv");
        String text = Console.runLine("evaluate --sensors low,high --model turn-back --from A --to Z --network " + links
                        + " --export " + table)
                .out();

        assertThat(text)
                .startsWith(
                        "Chance of being cut off, with every route closed: 20%. The plan gives warning on 100% of those days")
                .contains("the trip is cut off: do not send.")
                .doesNotContain("route 3");
        assertThat(Files.readAllLines(table).get(1)).startsWith("cut_off,");
        assertThat(Files.readString(table)).contains("cut_off_warning,", "the trip is cut off: do not send.");
    }

    @Test
    void aSensorOnTheOnlyRoadIsThereToGiveWarning(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), """
        link_id,from_node_id,to_node_id,cost,probability,cause,state,delay,closed
        low,A,Z,5,0.5,ford,dry,,
        low,A,Z,5,0.5,ford,flooded,20,yes
        """);

        assertThat(Console.runLine("sensors --count 1 --model turn-back --from A --to Z --network " + links)
                        .out())
                .contains(
                        "1 sensor gives warning of being cut off.",
                        "If ford is flooded, the trip is cut off: do not send.");
    }

    @Test
    void aStudyFileKeepsItsModelUnlessAnOptionOverridesIt(@TempDir Path folder) throws IOException {
        Path study = folder.resolve("study.json");
        json("probes --count 1 --vehicles 40 --depot B --turn-round 1" + TURNING + " --save-study " + study);
        Files.writeString(study, Files.readString(study).replace("TURN_BACK", "turn-back"));

        assertFigure(json("run " + study), "/costWithoutInformation", 11.1);
        assertFigure(json("run " + study), "/expectedCost", 7.8);
        assertFigure(json("run " + study + " --model fixed-routes"), "/costWithoutInformation", 12);
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        Map.of(
                        "sensors --count 1 --model flying" + BRIDGE, "fixed-routes or turn-back",
                        "sensors --count 1 --turn-round 3" + BRIDGE, "go with --model turn-back",
                        "sensors --count 1 --turn-round -3" + TURNING, "0 or more",
                        "sensors --count 1 --depot B" + TURNING, "--depot is for probes",
                        "probes --count 1 --depot nowhere" + TURNING, "nowhere",
                        "sensors --count 1 --objective on-time" + TURNING, "needs --within",
                        "sensors --count 1 --within 9" + TURNING, "goes with --objective on-time",
                        "sensors --count 1 --objective on-time --within 9" + BRIDGE, "turn-back",
                        "sensors --count 1 --method dissertation" + TURNING, "dissertation")
                .forEach((line, reason) ->
                        assertThat(Console.runLine(line).refusal()).contains(reason));
    }
}
