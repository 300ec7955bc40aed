package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Ten vehicles go from A to B. The high road takes 20. The low road takes 5, or 100 on the half of days when it floods:
 * 52.5 on average. A follower who knows which day it is expects 12.5. The flood also shows on a spur from A to C and
 * back, which takes 2.5 on average.
 */
class EvacuationOptionsTest {
    private static final String LINKS = """
            link_id,from_node_id,to_node_id,cost,probability,cause,state
            high,A,B,20,1,,
            low,A,B,5,0.5,flood,dry
            low,A,B,100,0.5,flood,wet
            spur,A,C,1,0.5,flood,dry
            spur,A,C,2,0.5,flood,wet
            back,C,A,1,1,,
            """;

    private String command = "";

    @BeforeEach
    void writeNetwork(@TempDir Path folder) throws IOException {
        command = "probes --from A --to B --vehicles 10 --network "
                + Files.writeString(folder.resolve("links.csv"), LINKS);
    }

    private JsonNode probes(String options) {
        return Console.runLine(command + " --json " + options).json();
    }

    private static void assertFigure(JsonNode answer, String field, double expected) {
        assertThat(answer.at(field).asDouble()).as(field).isCloseTo(expected, within(1e-9));
    }

    @Test
    void forTheTotalCostTheProbeTriesTheLowRoad() {
        JsonNode answer = probes("--count 1 --objective total-cost");
        assertThat(answer.get("probes")).hasToString("[[\"low\"]]");
        assertFigure(answer, "/systemCost", 52.5 + 10 * 12.5);
        assertFigure(answer, "/clearance/withPlan/value", 52.5 + 12.5);
    }

    @Test
    void forClearanceTimeTheFleetDoesNotWaitForAProbeOnTheLowRoad() {
        JsonNode answer = probes("--count 1 --objective clearance-time");
        assertThat(answer.get("probes")).hasToString("[[\"high\"]]");
        assertFigure(answer, "/clearance/withPlan/value", 20 + 20);
    }

    @Test
    void aCautiousPlanKeepsTheProbeOutOfTheFloodUnlessMostDaysCount() {
        assertFigure(probes("--count 1 --objective cautious"), "/worstDays/withPlan/value", 11 * 20);
        assertFigure(
                probes("--count 1 --objective cautious --worst-share 1"),
                "/worstDays/withPlan/value",
                52.5 + 10 * 12.5);
    }

    @Test
    void aSecondProbeThatWaitsUsesTheFirstOnesReport() {
        assertFigure(probes("--count 2 --release together"), "/systemCost", 52.5 + 20 + 10 * 12.5);
        JsonNode inTurn = probes("--count 2 --release one-by-one");
        assertFigure(inTurn, "/systemCost", 52.5 + 12.5 + 10 * 12.5);
        assertThat(inTurn.at("/laterProbes/orders")).hasSize(2);
    }

    @Test
    void aProbeThatMayDoubleBackLooksFromTheSpur() {
        JsonNode answer = probes("--count 1 --double-back");
        assertThat(answer.get("probes")).hasToString("[[\"spur\",\"back\",\"high\"]]");
        assertFigure(answer, "/systemCost", 2.5 + 20 + 10 * 12.5);
    }

    @Test
    void theTextGivesMinutesOnlyWhereTheUnitIsStated() {
        assertThat(Console.runLine(command + " --count 1").out())
                .startsWith("1 probe cuts the expected cost from 20.00 to 12.50,");
        assertThat(Console.runLine(command + " --count 1 --time-unit minutes").out())
                .startsWith("1 probe cuts the expected trip from 20.0 to 12.5 minutes,");
    }
}
