package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Mouse;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.study.Inputs;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.TestApp;

/** The whole job, from a first visit to a restart, on an installation of its own. */
class MainJobIT extends BrowserTest {
    private static final Pattern SAVING =
            Pattern.compile("the expected trip from ([\\d.]+)(?: ± [\\d.]+)? to ([\\d.]+)");

    @Test
    void aPlannerGetsFromAFirstVisitToSavedAnswersForSensorsAndProbes() {
        try (TestApp fresh = TestApp.start()) {
            app = fresh;
            oneClickAnswersTheDefaultStudy();
            String gothenburg = path();
            aMapIsUploadedAndItsRisksAndTripAreSet();
            String sensors = answer("Sensors", ".leaflet-face.sensor");
            String sensorRun = path();
            String probes = answer("Probes", ".leaflet-face.probe");
            String probeRun = path();
            studiesAndRunsAreRenamedCopiedAndDeleted();

            page.navigate("about:blank");
            app.restart();
            page.navigate(app.url(probeRun));
            assertThat(page.locator(".answer > .headline")).hasText(probes);
            assertThat(page.locator(".top-bar h1")).hasText("Town <b>flood</b>");
            assertThat(page.locator(".out-of-date")).isHidden();
            page.navigate(app.url(sensorRun));
            assertThat(page.locator(".answer > .headline")).hasText(sensors);
            assertThat(page.locator(".out-of-date")).isVisible();

            page.navigate(app.url(gothenburg));
            aLongRunSurvivesAReloadAndKeepsItsPlanWhenCancelled();
            page.navigate("about:blank");
        }
    }

    private void oneClickAnswersTheDefaultStudy() {
        page.navigate(app.url("/"));
        awaitMap();
        assertThat(page.locator(".leaflet-control-attribution")).containsText("OpenStreetMap contributors");
        assertSaves(run().textContent());
        assertThat(page.locator(".answer")).containsText("Götaälvbron");
        assertThat(page.locator(".leaflet-face.sensor")).hasCount(2);
        assertThat(page.locator(".certainty")).containsText("Sampled figure");
        assertThat(page.locator(".answer > :first-child")).containsText("Chance of being cut off");
    }

    private void aMapIsUploadedAndItsRisksAndTripAreSet() {
        press("New study");
        assertThat(button("gothenburg.osm.pbf")).isVisible();
        upload(file("town.osm", Town.osm()));
        assertThat(page.locator(".top-bar h1")).hasText("town.osm");
        assertThat(page.locator(".report")).isVisible();
        openStep("Risks");
        assertThat(page.locator(".rules")).containsText("No road is at risk yet");
        press("Add a preset");
        click("Bridges and tunnels");

        openStep("Trips");
        page.locator("leaflet-map").evaluate("element => element.fitBounds([[9.998, 19.998], [10.016, 20.018]])");
        enter("Origin (A)", "street 1");
        assertNear(1, 2, stored().inputs().trips().get(0).origin());
        press("Pick the origin on the map");
        clickMap(Town.lat(0), Town.lon(0));
        page.locator(".leaflet-face.destination").hover();
        page.mouse().down();
        double[] corner = pixelOf(Town.lat(3), Town.lon(0));
        page.mouse().move(corner[0], corner[1] - 20, new Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
        enter("Vehicles in the fleet", "60");
        Trip trip = stored().inputs().trips().get(0);
        assertEquals(60, trip.vehicles());
        assertNear(0, 0, trip.origin());
        assertNear(3, 0, trip.destinations().get(0));

        clickMap(Town.lat(1.5), Town.lon(1));
        assertThat(field("Name")).hasValue("West Bridge");
        field("Chance").first().fill("45");
        assertThat(page.locator(".verdict")).containsText("add up to 85%");
        assertThat(button("Save")).isDisabled();
        field("Chance").last().fill("40");
        press("Save");
        assertThat(page.locator(".rules .row").last()).containsText("open 45% · slow 15% · closed 40%");
    }

    private String answer(String kind, String marker) {
        openStep("Plan");
        click(kind);
        enter("How many", "1");
        if (kind.equals("Probes")) {
            press("Pick a depot on the map");
            clickMap(Town.lat(1), Town.lon(1));
        }
        String headline = run().textContent();
        assertSaves(headline);
        assertThat(page.locator(marker)).hasCount(1);
        assertThat(page.locator(".bar")).hasCount(3);
        assertThat(page.locator(".leaflet-usual-pane path")).hasCount(1);
        List<?> widths = (List<?>) page.locator(".leaflet-fleet-pane path[stroke='#0072b2']")
                .evaluateAll("paths => paths.map(path => path.getAttribute('stroke-width'))");
        assertTrue(Set.copyOf(widths).size() > 1, "Likelier routes should be thicker: " + widths);
        return headline;
    }

    private void studiesAndRunsAreRenamedCopiedAndDeleted() {
        press("Rename study");
        enter("Name", "Town <b>flood</b>");
        press("Rename");
        press("Rename run");
        enter("Name", "One probe");
        press("Rename");
        assertThat(page.locator(".run-list .current")).containsText("One probe");
        Inputs inputs = stored().inputs();

        press("Copy study");
        assertThat(page.locator(".top-bar h1")).hasText("Copy of Town <b>flood</b>");
        assertEquals(inputs, stored().inputs());
        run();
        press("Delete run");
        press("Delete");
        assertThat(page.locator(".run-list .row")).hasCount(0);
        String copy = path();
        press("Delete study");
        press("Delete");
        assertThat(page.locator(".sheet .row")).hasCount(2);
        page.navigate(app.url(copy));
        assertThat(page.locator("h1")).hasText("There is nothing at this address");
    }

    private void aLongRunSurvivesAReloadAndKeepsItsPlanWhenCancelled() {
        awaitMap();
        openStep("Risks");
        press("Add a preset");
        click("Incidents on any road");
        assertThat(page.locator(".rules .row").last()).containsText("Incidents on any road");
        openStep("Plan");
        enter("How many", "40");
        click("Search options");
        choose("Method", "Exact");
        startRun();
        assertThat(page.locator(".run-progress")).containsText("The map shows the best plan so far");
        page.reload();
        assertThat(page.locator(".leaflet-face.sensor").first()).isVisible();
        press("Cancel");
        assertThat(page.locator(".answer")).containsText("The run was cancelled. This is the best plan it had found.");
        assertThat(page.locator(".certainty")).containsText("Best found");
    }

    private static void assertSaves(String headline) {
        Matcher costs = SAVING.matcher(headline);
        assertTrue(costs.find() && Double.parseDouble(costs.group(2)) < Double.parseDouble(costs.group(1)), headline);
    }

    private static void assertNear(int row, int column, Place place) {
        LatLon wanted = new LatLon(Town.lat(row), Town.lon(column));
        assertTrue(((Place.AtPoint) place).point().metersTo(wanted) < 60, place + " should be near " + wanted);
    }
}
