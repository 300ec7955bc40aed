package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The answers in expected-scenarios.json come from a brute force over every day. In gauge.csv a spur tells two storms apart. */
class ScenarioCommandsTest {

    private static final String MODELS = "src/test/resources/reference/models/";
    private static final String GAUGE = "sensors --count 1 --from A --to Z --network " + MODELS + "gauge.csv";
    private static final String HEADER = "scenario,scenario_probability,cause,state,probability\n";

    @TempDir
    Path folder;

    static Iterable<JsonNode> cases() throws IOException {
        return new ObjectMapper()
                .readTree(Path.of(MODELS, "expected-scenarios.json").toFile());
    }

    private static double cost(String line) {
        return Console.runLine(line + " --json").json().get("expectedCost").asDouble();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theAnswerIsTheBestAndOnFixedRoutesIsProven(JsonNode each) {
        String line = each.get("args").asText().replaceAll("\\S+\\.csv", MODELS + "$0");
        JsonNode answer = Console.runLine(line + " --json").json();

        each.get("expect")
                .properties()
                .forEach(field -> assertThat(answer.at("/" + field.getKey().replace('.', '/'))
                                .asDouble(Double.NaN))
                        .as(field.getKey())
                        .isCloseTo(field.getValue().asDouble(), within(1e-5)));
        if (!line.contains("turn-back")) {
            assertThat(answer.get("provenOptimal").asBoolean()).isTrue();
        }
    }

    @Test
    void aPackedTableWithNumberedStatesSurvivesInAStudyFile() throws IOException {
        Path table = folder.resolve("storms.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(table))) {
            out.write(Files.readString(Path.of(MODELS, "gauge-scenarios.csv"))
                    .replace("dry", "1")
                    .replace("wet", "WET")
                    .replace(",gauge,", ",table:gauge,")
                    .getBytes(StandardCharsets.UTF_8));
        }
        Path study = folder.resolve("study.json");

        assertThat(cost(GAUGE + " --scenarios " + table + " --save-study " + study))
                .isCloseTo(16.175, within(1e-9));
        assertThat(cost("run " + study)).isCloseTo(16.175, within(1e-9));

        Files.writeString(study, Files.readString(study).replace("table:gauge", "table:gone"));
        assertThat(Console.runLine("run " + study + " --json").err()).contains("table:gone", "play no part");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,0.5,gauge,dry,1;b,0.4,gauge,wet,1     | line 2 | add up to 0.9
            a,1,gauge,dry,0.5;a,1,gauge,wet,0.2     | line 2 | add up to 0.7
            a,1,gauge,dry,1;a,1,river,dry,1         | line 3 | is not the id or the name of any cause
            a,1,gauge,damp,1                        | line 2 | is not a state of
            a,1,gauge,3,1                           | line 2 | numbers from 1 to 2
            a,1,gauge,dry,0.5;a,1,gauge,1,0.5       | line 3 | is given twice
            a,1,gauge,dry,0.5;a,0.9,gauge,wet,0.5   | line 3 | differs from
            """)
    void aBadTableIsRefusedWithItsLine(String rows, String line, String reason) throws IOException {
        Path table = Files.writeString(folder.resolve("bad.csv"), HEADER + rows.replace(';', '\n'));

        assertThat(Console.runLine(GAUGE + " --scenarios " + table).refusal()).contains("bad.csv, " + line, reason);
    }
}
