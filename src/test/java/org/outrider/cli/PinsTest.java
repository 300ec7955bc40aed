package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinsTest {
    private static final String ABOVE_TUNNEL =
            "sensors --count 1 --network src/test/resources/faults/point-above-tunnel/n.osm --to 5";

    @Test
    void aPointAboveATunnelStartsOnTheStreetBesideIt() {
        JsonNode answer =
                Console.runLine(ABOVE_TUNNEL + " --from 50.0001,10.029 --json").json();
        assertThat(answer.at("/playbooks/0/routeWithoutInformation").toString()).isEqualTo("[\"w8.0f\"]");
    }

    @Test
    void anExportedRouteAndItsOriginAreWhereThePinJoinsTheRoad(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plan.geojson");
        Console.runLine(ABOVE_TUNNEL + " --from 50.005,10.0305 --json --export " + file)
                .json();
        JsonNode features = new ObjectMapper().readTree(file.toFile()).get("features");
        for (JsonNode start : new JsonNode[] {
            coordinates(features, "origin"),
            coordinates(features, "usual_route").get(0)
        }) {
            assertThat(start.get(0).asDouble()).isCloseTo(10.03, within(1e-5));
            assertThat(start.get(1).asDouble()).isCloseTo(50.005, within(1e-5));
        }
    }

    private static JsonNode coordinates(JsonNode features, String kind) {
        return features.valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals(kind))
                .findFirst()
                .orElseThrow()
                .at("/geometry/coordinates");
    }
}
