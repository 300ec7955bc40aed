package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Question;

class AskQuestionsIT extends TownTest {
    @Test
    void existingForbiddenAndPricedSitesShapeThePlan() {
        // Drivers who can turn back try the west bridge whatever the east one reports.
        useFixedRoutes();
        enter("How many", "1");
        click("Sites and budget");
        mark("Forbidden", 1);
        run();
        assertThat(sensors()).hasText(new String[] {Town.EAST_BRIDGE});

        mark("Priced", 1);
        enter("Price on West Bridge", "5");
        enter("Budget", "4");
        run();
        assertThat(sensors()).hasText(new String[] {Town.EAST_BRIDGE});
        assertThat(page.locator(".answer")).containsText("They cost 1 of the budget of 4.");

        mark("Existing", 1);
        run();
        assertThat(sensors().first()).hasText("West Bridge (already in place)");

        Question question = stored().inputs().question();
        click("Probes");
        click("Sensors");
        assertEquals(question, stored().inputs().question());
    }

    @Test
    void anOwnPlanIsSetBesideTheBestAndComparedOnTwoMaps() {
        click("Make my own");
        press("Place sensors");
        clickTown(3, 3.5);
        assertThat(run()).containsText("Nothing that this sensor reports changes the route");
        assertThat(page.locator(".bar").nth(2)).containsText("With the best plan");
        assertThat(page.locator(".certainty")).containsText("The best plan saves");
        assertThat(page.getByText("Out of date").locator("visible=true")).hasCount(0);

        press("See both plans on the map");
        assertThat(page.locator(".comparison leaflet-map[painted]")).hasCount(2);
        assertThat(page.locator(".plan-list").first()).containsText("Street 3");
        assertThat(page.locator(".comparison .headline")).containsText("The right plan saves");
        Object zoom = page.locator("leaflet-map").last().evaluate("element => element.map.getZoom()");
        page.locator(".leaflet-control-zoom-in").first().click();
        page.waitForFunction("zoom => document.querySelectorAll('leaflet-map')[1].map.getZoom() === zoom + 1", zoom);
        screenshot("compare");
    }

    @Test
    void aProbeFollowsTheWaypointsThatItIsGiven() {
        useFixedRoutes();
        click("Probes");
        click("Make my own");
        press("Add waypoints for probe 1");
        clickTown(1, 3);
        clickTown(2, 3);
        page.keyboard().press("Escape");
        assertThat(page.locator(".map-prompt")).isHidden();
        assertThat(run()).containsText("Your 1 probe cuts");
        assertThat(sensors().first()).containsText(Town.EAST_BRIDGE);
    }

    @Test
    void aSensitivityCheckIsKeptWithItsRun() {
        run();
        press("Test the assumptions");
        assertThat(page.locator(".sensitivity")).containsText("The plan holds up");
        String table = page.locator(".sensitivity table").textContent();
        page.reload();
        assertThat(page.locator(".sensitivity table")).hasText(table);
    }

    private void mark(String tool, int bridgeColumn) {
        press(tool);
        clickTown(1.5, bridgeColumn);
    }

    private Locator sensors() {
        return page.locator(".answer button.row:has(.sensor, .probe):visible .row-title");
    }
}
