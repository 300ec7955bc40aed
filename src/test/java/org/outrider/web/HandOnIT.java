package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.outrider.study.Inputs;
import org.outrider.study.studies.Study;
import org.w3c.dom.Document;

class HandOnIT extends TownTest {
    @Test
    void aRunIsExportedAndItsStudyFileGivesTheSameAnswerAgain() throws Exception {
        useFixedRoutes();
        click("Probes");
        String headline = run().textContent();
        Study original = stored();
        press("Export");
        JsonNode features =
                new ObjectMapper().readTree(download("GeoJSON").buffer).get("features");
        assertTrue(features.findValuesAsText("type").contains("LineString"));
        assertTrue(new String(download("CSV").buffer, StandardCharsets.UTF_8).contains("West Bridge"));
        Document gpx = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(download("GPX").buffer));
        assertTrue(gpx.getElementsByTagName("trkpt").getLength() > 4);
        assertEquals(0, gpx.getElementsByTagName("img").getLength());
        FilePayload study = download("Study file");
        assertEquals("town-osm-2-probes.json", study.name);
        press("Close");

        press("New study");
        upload(study);
        assertThat(page.locator(".step[opened] .report")).isVisible();
        assertNotEquals(original.networkId(), stored().networkId());
        assertEquals(original.inputs(), stored().inputs());
        assertThat(run()).hasText(headline);
    }

    @Test
    void theBriefingPrintsOnOnePageEvenAfterAnUpload() {
        openStep("Risks");
        press("Observed times…");
        upload(file("times.csv", "osm_way_id,travel_time\n10,2\n"));
        press("Add to the study");
        assertThat(page.locator("body > [role=alert]")).containsText("times.csv");
        String headline = run().textContent();
        press("Briefing");
        assertThat(page.locator(".briefing")).containsText(headline);
        assertThat(page.locator(".briefing")).containsText("take route 2");
        assertThat(page.locator(".briefing")).containsText("closed 25% (impassable)");
        assertThat(page.locator(".briefing")).containsText("the trip is cut off: do not send");
        awaitMap();
        for (String paper : List.of("A4", "Letter")) {
            String pdf = new String(page.pdf(new Page.PdfOptions().setFormat(paper)), StandardCharsets.ISO_8859_1);
            assertEquals(
                    1, Pattern.compile("/Type /Page\\b").matcher(pdf).results().count(), paper);
        }
    }

    @Test
    void anEditedLinkTableComesBackWithTheSameTrips() throws IOException {
        Inputs before = stored().inputs();
        openStep("Network");
        press("Edit the links in a spreadsheet…");
        String table = new String(download("Link table").buffer, StandardCharsets.UTF_8);
        upload(file("edited.csv", table.replace("West Bridge", "Mill Bridge")));
        assertThat(page.locator(".top-bar h1")).hasText("edited.csv");
        assertEquals(before.trips(), stored().inputs().trips());
        run();
        assertThat(page.locator(".answer")).containsText("Mill Bridge");
    }

    private FilePayload download(String title) throws IOException {
        Download download = page.waitForDownload(
                () -> page.locator("a:text-is('" + title + "')").click());
        return new FilePayload(
                download.suggestedFilename(), "application/octet-stream", Files.readAllBytes(download.path()));
    }
}
