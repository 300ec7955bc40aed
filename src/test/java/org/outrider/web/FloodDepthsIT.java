package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;

class FloodDepthsIT extends BrowserTest {
    private static final Path RASTERS = Path.of("src/test/resources/rasters");

    private void drop(Path... files) {
        page.locator("vaadin-upload input[type=file]").last().setInputFiles(files);
    }

    @Test
    void rastersBecomeScenariosOnceTheirUnitAndReturnPeriodsAreGiven() throws IOException {
        Client api = Client.of(app, "");
        String network = api.importFile("town.osm", Files.readString(RASTERS.resolve("town.osm")))
                .get("networkId")
                .asText();
        page.navigate(app.url("/studies/" + api.createStudy(network, Samples.inputs("2", "5", 1, "auto"))));
        awaitMap();
        openStep("Risks");
        press("Flood depths…");
        var dialog = page.locator("vaadin-dialog-overlay");
        drop(RASTERS.resolve("zstd.tif"));
        assertThat(dialog).containsText("Save it again");
        drop(RASTERS.resolve("small.tif"), RASTERS.resolve("large.tif"));
        assertThat(dialog).containsText("Choose the unit");
        choose("Depths are in", "centimetres");
        enter("small.tif", "20");
        enter("large.tif", "100");
        assertThat(dialog).containsText("Check the unit");
        choose("Depths are in", "metres");
        press("Add to the study");
        assertThat(page.locator(".rules")).containsText("100-year flood 20%");
        assertThat(page.locator(".legend")).containsText("Likely under water");
        assertThat(page.locator(".legend")).containsText("Water in rarer floods");
        assertThat(run()).isVisible();
    }
}
