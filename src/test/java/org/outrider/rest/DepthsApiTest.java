package org.outrider.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;

class DepthsApiTest {
    private static final Path RASTERS = Path.of("src/test/resources/rasters");

    private final Client api = Client.of(TestApp.shared(), "");

    @Test
    void aStudyTakesRastersAndOpensElsewhereWithoutThem() throws IOException {
        String network = api.importFile("town.osm", Files.readString(RASTERS.resolve("town.osm")))
                .get("networkId")
                .asText();
        String study = "/api/v1/studies/" + api.createStudy(network, Samples.inputs("2", "5", 1, "auto"));
        Path[] both = {RASTERS.resolve("small.tif"), RASTERS.resolve("large.tif")};
        assertThat(api.upload(study + "/depths?chances=0.5,0.2", both).problem(400))
                .contains("add up to 70%");
        assertThat(api.upload(study + "/depths", RASTERS.resolve("zstd.tif")).problem(400))
                .contains("zstd.tif", "ZSTD");
        api.upload(study + "/depths", both[0]).json();
        JsonNode report =
                api.upload(study + "/depths?returnPeriods=20,100&unit=m", both).json();
        assertThat(report.get("kept").toString()).contains("100-year flood, with a chance of 20%");
        JsonNode rules = api.get(study).json().at("/inputs/rules");
        assertThat(rules).hasSize(1);

        String copy = api.importFile("copy.json", api.get(study + "/file").body())
                .get("studyId")
                .asText();
        assertThat(api.get("/api/v1/studies/" + copy).json().at("/inputs/rules"))
                .isEqualTo(rules);
        String run = api.startRun(copy);
        api.awaitEnd(run);
        assertThat(api.get(run + "/result").json().get("sensors")).hasSize(1);
    }
}
