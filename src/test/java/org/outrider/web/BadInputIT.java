package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.study.Inputs;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Runs;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;

/** Bad input gets a clear message, and loses nothing. */
class BadInputIT extends TownTest {
    @Test
    void aFileThatIsNoUsableMapIsRefusedByNameAndLeavesNothingBehind() {
        int networks = app.bean(Networks.class).list().size();
        String town = Town.osm();
        press("New study");
        for (FilePayload bad : List.of(
                file("letter.osm", "<html><body>Not found</body></html>"),
                file("cut.osm", town.substring(0, town.length() * 2 / 3)),
                file("paths.osm", town.replace("secondary", "footway")))) {
            upload(bad);
            assertThat(page.locator(".sheet h1")).hasText(bad.name + " could not be imported");
            assertThat(page.locator(".sheet .error")).containsText(bad.name);
            press("Choose another network…");
        }
        assertEquals(networks, app.bean(Networks.class).list().size());
    }

    @Test
    void refusedValuesAreExplainedAndNeverStored() {
        Inputs before = stored().inputs();
        enter("How many", "0");
        assertThat(page.locator(".side-panel")).containsText("The number of sensors must be from 1 to 200, not 0.");
        press("Find the best plan");
        assertThat(page.locator("vaadin-notification-card")).containsText("must be from 1 to 200");

        openStep("Trips");
        enter("Vehicles in the fleet", "0");
        assertThat(page.locator(".side-panel")).containsText("A fleet needs at least 1 vehicle");
        enter("Origin (A)", "north lane");
        assertThat(page.locator(".side-panel")).containsText("could be North Lane 0, North Lane 1 or 3 more");
        enter("Origin (A)", "11.5, 20");
        assertThat(page.locator(".side-panel")).containsText("from any road on this map");

        clickTown(1.5, 1);
        field("Amount").last().fill("-5");
        assertThat(page.locator(".verdict")).containsText("The lowest speed is 0.1%");
        assertThat(button("Save")).isDisabled();
        press("Cancel");

        assertEquals(before, stored().inputs());
        assertEquals(List.of(), app.bean(Runs.class).list(stored().id()));
    }

    @Test
    void aTripWithNoRouteIsFlaggedBeforeAnyRun() {
        openNew(Examples.NETWORK_1);
        openStep("Trips");
        enter("Origin (A)", "9");
        enter("Destination (B)", "1");
        assertThat(page.locator(".step .note.error"))
                .containsText(Pattern.compile("no route", Pattern.CASE_INSENSITIVE));
        enter("Destination (B)", "10");
        assertThat(page.locator(".step .note.error")).hasCount(0);
    }

    @Test
    void aSecondWindowCannotSilentlyOverwriteTheFirst() {
        Study study = stored();
        app.bean(Studies.class).save(study, study.inputs().withSeed(7));
        enter("How many", "1");
        assertThat(page.locator(".side-panel")).containsText("changed in another window");
        assertEquals(study.inputs().withSeed(7), stored().inputs());
    }
}
