package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;

class UnderstandAnswerIT extends TownTest {
    @Test
    void thePlaybookTheReasonsAndTheChartsExplainTheAnswerOnATabletToo() {
        run();
        assertThat(page.locator(".answer button.row:visible").first())
                .containsText(Pattern.compile("the fleet takes .+ rather than .+ each vehicle would lose"));
        assertThat(page.locator(".leaflet-plan-pane")).containsText(Town.EAST_BRIDGE);

        click("Playbook");
        Locator detour =
                page.locator(".answer button.row:visible", new Page.LocatorOptions().setHasText("take route 2"));
        assertThat(detour).containsText("West Bridge is closed");
        // West closed (25%) and east open or slow (75%).
        assertThat(detour).containsText("this happens 19% of the time");
        assertThat(page.locator(".leaflet-face.route")).hasText(new String[] {"1", "2"});
        detour.click();
        assertThat(page.locator(".leaflet-highlight-pane path")).hasCount(1);

        click("Charts");
        assertThat(page.locator("e-chart svg"))
                .containsText(new String[] {"Perfect information", "your fleet", "Without information"});
        assertThat(page.locator(".answer")).containsText("the 95th percentile");
        assertThat(page.locator(".page img")).hasCount(0);

        for (int[] size : new int[][] {{1366, 768}, {1024, 768}, {768, 1024}}) {
            page.setViewportSize(size[0], size[1]);
            assertEquals(true, page.evaluate("""
                    () => {
                      const [map, run] = ['.study-map', '.run-panel'].map(part => document.querySelector(part).getBoundingClientRect());
                      const page = document.documentElement;
                      return (run.left >= map.right || run.top >= map.bottom) && Math.min(map.width, map.height) > 300
                          && [...document.querySelectorAll('.top-middle')].every(bar => bar.scrollWidth <= bar.clientWidth)
                          && page.scrollWidth <= innerWidth && page.scrollHeight <= innerHeight;
                    }"""), size[0] + " wide");
        }
    }

    @Test
    void sensorsOnOneStreetAreToldApartInWordsAndOnTheMap() {
        openStep("Risks");
        press("Add a preset");
        click("Incidents on any road");
        openStep("Plan");
        click("Make my own");
        press("Place sensors");
        clickTown(0, 1.5);
        clickTown(0, 2.5);
        run();
        assertThat(page.locator(".answer button.row:has(.sensor) .row-title"))
                .hasText(new String[] {"Street 0 near North Lane 2", "Street 0 near North Lane 3"});

        page.locator("leaflet-map").evaluate("element => { element.centreOn(element.map.getCenter(), 10); }");
        page.waitForFunction("""
                () => {
                  const [one, other] = [...document.querySelectorAll('.leaflet-face.sensor')].map(face => face.getBoundingClientRect());
                  return Math.hypot(one.x - other.x, one.y - other.y) > 20;
                }""");
    }

    @Test
    void networkOneShowsTheDissertationsMeasures() {
        openNew(Examples.NETWORK_1);
        assertThat(page.locator(".leaflet-face.node")).hasCount(10);
        click("Probes");
        enter("How many", "1");
        assertThat(run()).containsText("from 152.20 to");
        assertThat(page.locator(".certainty")).containsText("Proven best");
        click("Details");
        for (String symbol : List.of("Σφ", "λ", "ΔZ", "ΔZ%", "ν", "ε", "Δφ", "T_v")) {
            assertThat(page.locator("tr[title='" + symbol + "']")).isVisible();
        }
        click("If the fleet were another size");
        assertThat(page.locator(".answer")).containsText("36 to 548");
        assertThat(page.locator(".answer")).containsText("549 or more");

        click("Make my own");
        press("Add waypoints for probe 1");
        page.locator(".leaflet-face.node:text-is('5')").click(new Locator.ClickOptions().setForce(true));
        awaitServer();
        run();
        assertThat(page.locator(".answer > .note:has-text('Probing costs more than it saves')"))
                .hasCount(1);
    }
}
