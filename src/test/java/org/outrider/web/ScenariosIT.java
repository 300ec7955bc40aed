package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.risk.Rule;

class ScenariosIT extends TownTest {

    private static final String FLOOD = """
            {"type": "Polygon", "coordinates": [[[19.99, 9.99], [20.03, 9.99], [20.03, 10.02], [19.99, 10.02], [19.99, 9.99]]]}""";

    @Test
    void aLargeFloodComesInTiedCellsWhoseScenariosCanBeSeenAndEdited() {
        openStep("Risks");
        press("Hazard layer…");
        upload(file("flood.geojson", FLOOD));
        assertThat(page.locator("vaadin-dialog-overlay .report")).containsText("fail together is 70%");
        field("How much they fail together").fill("50");
        assertThat(page.locator("vaadin-dialog-overlay .report")).containsText("fail together is 50%");
        press("Add to the study");
        assertEquals(Rule.Grouping.BY_CELL, stored().inputs().rules().get(2).grouping());
        assertThat(page.locator(".scenarios .row")).hasCount(7);

        press("Extreme event");
        assertThat(page.locator(".legend")).containsText("Extreme event");
        press("Extreme event");
        assertThat(page.locator(".legend")).not().containsText("Extreme event");

        press("Edit scenarios…");
        field("Scenario").last().fill("As in 1941");
        field("Chance").last().fill("14");
        press("Save");
        assertThat(page.locator("vaadin-dialog-overlay .error")).containsText("110%");
        field("Chance").first().fill("10");
        press("Save");
        assertThat(page.locator(".scenarios .row").last()).containsText(Pattern.compile("As in 1941.*14%"));
        assertThat(page.locator(".rules")).containsText("A table of scenarios sets the chances");

        press("Remove flood");
        assertThat(page.locator(".rules")).containsText("Those rows are kept");
        press("Undo");
        assertThat(page.locator(".scenarios .row")).hasCount(7);
    }

    @Test
    void aTableOfScenariosIsUploaded() {
        openStep("Risks");
        String bridge = "West Bridge";
        press("Scenario table…");
        upload(file(
                "floods.csv",
                "scenario,scenario_probability,cause,state,probability\nminor,0.8," + bridge + ",open,1\nmajor,0.2,"
                        + bridge + ",closed,1\n"));
        assertThat(page.locator("vaadin-dialog-overlay .report")).containsText("2 scenarios");
        press("Add to the study");
        assertThat(page.locator(".scenarios .row").last()).containsText(Pattern.compile("major.*20%"));
    }
}
