package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFiles;

class CommandsTest {
    private static final String NETWORK_1 = " --network src/main/resources/examples/network-1.csv";
    private static final String GOTHENBURG =
            " --network maps/gothenburg.osm.pbf --preset bridges --from 57.7205,11.9350 --to 57.6830,11.9610";

    @Test
    void sensorsInGothenburgSaveTime() {
        Console console = Console.runLine("sensors --count 2" + GOTHENBURG);

        assertThat(console.out())
                .startsWith("2 sensors cut the expected trip from")
                .contains("minutes", "Götaälvbron", "Playbook");
    }

    @Test
    void probesInGothenburgPayForThemselves() {
        JsonNode answer = Console.runLine("probes --count 2 --vehicles 40 --json" + GOTHENBURG)
                .json();

        assertThat(answer.get("probes")).hasSize(2);
        assertThat(answer.get("systemCost").asDouble())
                .isLessThan(0.9 * 42 * answer.get("costWithoutInformation").asDouble());
    }

    @Test
    void theTextGivesTheFleetsAtWhichTheBestProbeChanges() {
        Console console = Console.runLine("probes --from 1 --to 10 --count 1 --vehicles 40" + NETWORK_1);

        assertThat(console.out()).contains("Proven best", "36 to 548", "549 or more");
    }

    @Test
    void aProbesRouteHasOneNameInTheTextAndInItsGpx(@TempDir Path folder) throws IOException {
        Path gpx = folder.resolve("plan.gpx");
        String text = Console.runLine("probes --count 2 --vehicles 40 --no-analysis --export " + gpx + GOTHENBURG)
                .out();
        assertThat(Pattern.compile("<name>Probe (\\d): (.*?)</name>")
                        .matcher(Files.readString(gpx))
                        .results())
                .hasSize(2)
                .allSatisfy(track -> assertThat(text)
                        .contains("P" + track.group(1) + "  " + track.group(2) + System.lineSeparator()));
    }

    @Test
    void presetsThatAddGiveTheSameRulesAsInTheBrowser(@TempDir Path folder) {
        Path file = folder.resolve("study.json");
        Console.runLine(
                        "evaluate --from 1 --to 10 --sensors 2 --json --no-analysis --preset bridges --preset incidents --preset bridges --add-risks --save-study "
                                + file + NETWORK_1)
                .json();
        Inputs saved = StudyFiles.readLocal(file).inputs();
        Inputs clicked = saved.withRules(List.of()).withPreset(Preset.BRIDGES).withPreset(Preset.INCIDENTS);

        assertThat(saved.rules()).map(Rule::id).containsExactly("bridges-all", "bridges-long", "incidents");
        assertThat(List.of(clicked, clicked.withPreset(Preset.BRIDGES))).containsOnly(saved);
    }

    @Test
    void evaluatePricesSensors() {
        JsonNode answer = Console.runLine("evaluate --from 1 --to 10 --sensors 2 --json" + NETWORK_1)
                .json();

        assertThat(answer.get("expectedCost").asDouble()).isCloseTo(151.79, within(1e-9));
        assertThat(answer.get("sensors").toString()).isEqualTo("[\"2\"]");
    }

    @Test
    void evaluateFillsTheGapsInAProbesRouteAndSaysWhenItCostsMoreThanItSaves() {
        JsonNode answer = Console.runLine("evaluate --from 1 --to 10 --probe 18 --vehicles 5 --json" + NETWORK_1)
                .json();

        assertThat(answer.get("probes").toString()).isEqualTo("[[\"2\",\"7\",\"18\",\"23\"]]");
        assertThat(answer.get("warnings").toString()).contains("Probing costs more than it saves");
    }

    @Test
    void inspectCountsWhatIsUncertain() {
        JsonNode report = Console.runLine("inspect --json" + NETWORK_1).json();

        assertThat(report.get("nodes").asInt()).isEqualTo(10);
        assertThat(report.get("links").asInt()).isEqualTo(23);
        assertThat(report.get("uncertainLinks").asInt()).isEqualTo(23);
        assertThat(report.get("causes").asInt()).isEqualTo(23);
        assertThat(report.get("warnings").isArray()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sensors", "probes", "evaluate", "inspect"})
    void eachCommandExplainsItself(String command) {
        Console console = Console.run(command, "--help");

        assertThat(console.status()).isZero();
        assertThat(console.out()).contains("--network", "--json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sensors --from 1 --to 10 --count 0; must be from 1",
                "sensors --from 1 --to 10 --count two; --count",
                "sensors --from 1 --to 10; --count",
                "probes --from 1 --to 10 --count 1 --vehicles 0; at least 1 vehicle",
                "sensors --from 1 --to 99 --count 1; network-1.csv: The network has no node \"99\"",
                "sensors --from 10 --to 1 --count 1; no route from node 10 to node 1",
                "sensors --from 1 --to 1 --count 1; same junction",
                "sensors --from 57.7,11.9 --to 10 --count 1; no coordinates",
                "sensors --from 1 --count 1; --from and --to",
                "sensors --trip 1:10 --count 1; origin:destination:vehicles",
                "sensors --from 1 --to 10 --count 1 --preset meteors; no preset",
                "sensors --from 1 --to 10 --count 1 --time-limit 0; time limit",
                "sensors --from 1 --to 10 --count 1 --method magic; --method",
                "evaluate --from 1 --to 10 --sensors 2,77; no link \"77\"",
                "sensor --from 1 --to 10 --count 1; sensors"
            })
    void badInputIsRefusedWithItsCause(String line, String cause) {
        assertThat(Console.runLine(line + NETWORK_1).refusal()).contains(cause);
    }

    @Test
    void aBadTableIsRefusedWithItsFileAndLine(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("links.csv"), "link_id,from_node_id,to_node_id,cost,probability\n1,A,B,-4,1\n");

        assertThat(Console.run("inspect", "--network", table.toString()).refusal())
                .contains("links.csv", "line 2");
    }

    @Test
    void aPointFarFromAnyRoadIsRefused() {
        assertThat(Console.runLine("sensors --count 1" + GOTHENBURG.replace("57.7205", "58.7205"))
                        .refusal())
                .contains("from any road");
    }

    @Test
    void settingsAloneStartTheWebApp() {
        assertThat(Commands.isCommand()).isFalse();
        assertThat(Commands.isCommand("--server.port=8081")).isFalse();
        assertThat(Commands.isCommand("--help")).isTrue();
        assertThat(Commands.isCommand("--version")).isTrue();
        assertThat(Console.run("--version").out()).startsWith("Outrider ");
        assertThat(Commands.isCommand("sensors")).isTrue();
    }
}
