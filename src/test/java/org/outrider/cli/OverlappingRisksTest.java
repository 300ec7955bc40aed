package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlappingRisksTest {
    /** A road of 10 minutes through two zones, shut on 90% and 1% of days, and a way round of 15. */
    private static final String TWO_ZONES = " --network @links.csv --hazard @h.geojson"
            .replace("@", "src/test/resources/faults/two-polygons-one-road/");

    private static final String STATES =
            " --hazard-by zone --hazard-states src/test/resources/faults/two-polygons-one-road/s.csv";

    /** One straight road from longitude 10 to 10.3, with a zone from 10.04 to 10.05. */
    private static final String LONG_ROAD = " --network src/test/resources/faults/point-on-long-road/n.osm";

    private static final String ZONE = " --hazard src/test/resources/faults/point-on-long-road/h.geojson";

    private static JsonNode answer(String options) {
        return Console.runLine("sensors --count 1 --json --no-analysis" + options)
                .json();
    }

    private static double minutes(String options) {
        return answer(options).get("costWithoutInformation").asDouble();
    }

    private static int causes(String options) {
        return Console.runLine("inspect --json" + options).json().get("causes").asInt();
    }

    @Test
    void aRoadThroughTwoPolygonsHasTheRisksOfBoth(@TempDir Path folder) {
        assertThat(causes(TWO_ZONES)).isEqualTo(2);
        assertThat(causes(TWO_ZONES + STATES)).isEqualTo(2);
        Path table = folder.resolve("links.csv");
        Console inspected = Console.runLine("inspect --export-links " + table + TWO_ZONES + STATES);
        assertThat(inspected.out()).contains("chance of being closed of up to 90");
        assertThat(inspected.err()).contains("no outlines of areas");

        double open = 0.1 * 0.99;
        for (String options : new String[] {TWO_ZONES + STATES, " --network " + table}) {
            JsonNode answer = answer(" --from A --to B" + options);
            assertThat(answer.get("costWithoutInformation").asDouble()).isCloseTo(15, within(1e-9));
            assertThat(answer.get("expectedCost").asDouble()).isCloseTo(10 * open + 15 * (1 - open), within(1e-9));
        }
    }

    @Test
    void aLayerReplacesAPresetUnlessRisksAreToldToAddUp() {
        String trip = " --from 1 --to 2" + LONG_ROAD;
        String both = trip + " --preset incidents" + ZONE;
        assertThat(minutes(both)).isEqualTo(minutes(trip + ZONE));
        assertThat(minutes(both + ZONE + " --preset incidents --add-risks"))
                .isCloseTo(minutes(trip + ZONE) + minutes(trip + " --preset incidents") - minutes(trip), within(1e-9));
    }

    @Test
    void aTripThatStartsPartwayAlongARoadIsNotChargedForAFloodBehindIt() {
        String beyond = " --from 50,10.14 --to 2" + LONG_ROAD;
        assertThat(minutes(beyond)).isCloseTo(minutes(" --from 1 --to 2" + LONG_ROAD) * 0.16 / 0.3, within(1e-3));
        assertThat(minutes(beyond + ZONE)).isCloseTo(minutes(beyond), within(1e-9));
        assertThat(minutes(beyond + ZONE + " --hazard-together")).isCloseTo(minutes(beyond), within(1e-9));

        String through = " --from 50,10.01 --to 50,10.2" + LONG_ROAD;
        assertThat(minutes(through + ZONE)).isGreaterThan(minutes(through) + 0.3 * 30);
    }
}
