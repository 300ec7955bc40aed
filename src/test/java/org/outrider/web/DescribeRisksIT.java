package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Estimate;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Runs;

class DescribeRisksIT extends TownTest {
    @Test
    void rulesPickRoadsByAreaStreetKindAndClick() {
        newRule("In an area");
        clickTown(-0.3, 1.6);
        clickTown(-0.3, 2.4);
        clickTown(0.6, 2);
        assertThat(page.locator(".rule-editor .selected")).containsText("6 links");
        press("Start from a range…");
        enter("Low", "0");
        enter("Likely", "3");
        enter("High", "12");
        press("Make states");
        // The range's mean is 4 minutes, on top of the 0.4 or so that a street takes.
        assertThat(page.locator(".rule-editor")).containsText(Pattern.compile("takes 4\\.\\d min on average"));
        assertThat(page.locator(".rule-editor e-chart svg")).containsText("mean");
        press("Save");

        newRule("On a street");
        enter("Street name", "street 3");
        assertThat(page.locator(".rule-editor .selected")).containsText("8 links");
        press("Save");

        newRule("Of a kind");
        click("fords");
        press("Save");
        assertThat(page.locator(".rules .row").last()).containsText("Matches no road");

        press("Add a rule");
        clickTown(2, 1.5);
        click("Both directions are in the same state");
        click("Heading west");
        press("Save");
        Network town = app.bean(Networks.class).get(stored().networkId()).network();
        List<String> picked = ((Selector.Links) rules().get(5).roads()).ids();
        assertEquals(1, picked.size());
        Link link = town.link(town.getLink(picked.get(0)));
        assertTrue(town.getPosition(link.to()).lon()
                < town.getPosition(link.from()).lon());

        page.locator(".rules .row").first().hover();
        assertThat(page.locator(".leaflet-selection-pane canvas").first()).isVisible();
    }

    @Test
    void editsAreUndoneAndRedoneByButtonAndByKey() {
        List<Rule> before = rules();
        openStep("Risks");
        press("Move All bridges and tunnels down");
        assertEquals(List.of(before.get(1), before.get(0)), rules());
        assertThat(page.locator(".rules .row").first())
                .containsText("No effect: rules below replace it on its 4 links");
        press("Remove All bridges and tunnels");
        press("Undo");
        page.keyboard().press("Control+z");
        assertThat(button("Undo")).isDisabled();
        assertEquals(before, rules());
        press("Redo");
        page.keyboard().press("Control+Shift+Z");
        assertThat(button("Redo")).isDisabled();
        assertEquals(List.of(before.get(1)), rules());
    }

    @Test
    void hazardLayersAndObservedTimesBecomeRulesAfterAReport() {
        openStep("Risks");
        press("Hazard layer…");
        upload(file(
                "zones.geojson",
                "{\"type\":\"FeatureCollection\",\"features\":[" + zone("deep", 0.7) + "," + zone("shallow", 2.7)
                        + "]}"));
        assertThat(page.locator("vaadin-dialog-overlay .report")).containsText("2 polygons");
        choose("One rule for", "Each value of depth");
        click("Bridges stay dry");
        press("Add to the study");
        assertThat(page.locator(".leaflet-areas-pane path")).hasCount(2);
        assertEquals(
                List.of("depth deep", "depth shallow"),
                rules().stream().skip(2).map(Rule::name).toList());
        assertTrue(((Selector.Area) rules().get(2).roads()).bridgesStayDry());

        press("Observed times…");
        upload(file("times.csv", "osm_way_id;travel_time\n41;0,5\n41;6\n999;3\n"));
        assertThat(page.locator("vaadin-dialog-overlay .warning")).containsText("1 row matched nothing");
        press("Add to the study");
        assertThat(page.locator(".rules .row").first()).containsText("Observed times on 2 roads");
        assertThat(page.locator(".rules .row").nth(1)).containsText("Adds to “Observed: times”");
    }

    @Test
    void aFloodZoneAddsToABridgesOwnRiskSoTheTripNeverLooksSafer() {
        clickTown(1.5, 1);
        field("Chance").first().fill("5");
        field("Chance").last().fill("80");
        press("Save");
        assertCutOffOn(0.8 * 0.25);

        openStep("Risks");
        press("Hazard layer…");
        upload(file(
                "flood.geojson",
                "{\"type\":\"FeatureCollection\",\"features\":[" + zone("deep", 0.7, 0.2) + "," + zone("deep", 2.7, 0.2)
                        + "]}"));
        assertThat(button("Add to the study")).isEnabled();
        press("Add to the study");
        assertThat(page.locator(".rules .row").last())
                .containsText("Adds to “Bridges and tunnels over 150 m”, “West Bridge”");
        showTown();
        double[] bridge = pixelOf(Town.lat(1.5), Town.lon(1));
        page.mouse().move(bridge[0], bridge[1], new Mouse.MoveOptions().setSteps(3));
        assertThat(page.locator("leaflet-map")).containsText("Closed on 86% of days, from 2 risks");
        assertCutOffOn((1 - 0.2 * 0.7) * (1 - 0.75 * 0.7));

        openStep("Risks");
        press("flood");
        choose("Where roads are at risk already", "Replace the rules above");
        assertThat(page.locator(".overlap .warning"))
                .hasText("Replaces “Bridges and tunnels over 150 m”, “West Bridge”.");
        press("Save");
        assertThat(page.locator(".rules .row").nth(2)).containsText("No effect");
    }

    @Test
    void editingABridgeInAFloodZoneKeepsTheZone() {
        openStep("Risks");
        press("Hazard layer…");
        upload(file("flood.geojson", "{\"type\":\"FeatureCollection\",\"features\":[" + zone("deep", 0.7) + "]}"));
        press("Add to the study");
        clickTown(1.5, 1);
        assertThat(page.locator(".overlap")).hasText("Replaces “Bridges and tunnels over 150 m”. Adds to “flood”.");
    }

    /** Runs the study, and comes back to it. */
    private void assertCutOffOn(double shareOfDays) {
        String study = "/studies/" + stored().id();
        run();
        String id = path().substring(path().lastIndexOf('/') + 1);
        Estimate chance = app.bean(Runs.class)
                .findResult(id)
                .orElseThrow()
                .outlook()
                .cutOffs()
                .get(0)
                .chance();
        assertEquals(shareOfDays, chance.value(), 2 * chance.marginOfError() + 1e-9);
        page.navigate(app.url(study));
        awaitMap();
    }

    @Test
    void theMapIsColouredByWhatASensorWouldBeWorth() {
        click("Worth of a sensor");
        assertThat(page.locator(".leaflet-worth-pane .leaflet-caption").first()).containsText("West Bridge");
        assertThat(page.locator(".legend")).containsText("Saves");
        click("Risk");
        assertThat(page.locator(".legend")).containsText("May close");
    }

    @Test
    void aRoadIsEditedAndRunByKeyboardAlone() {
        page.locator("leaflet-map")
                .evaluate("(element, at) => { element.fitBounds([at, at]); }", List.of(Town.lat(1.5), Town.lon(1)));
        tabTo(page.locator(".leaflet-container"));
        page.keyboard().press("Enter");
        assertThat(field("Name")).isFocused();
        page.keyboard().press("Control+a");
        page.keyboard().type("Old bridge");
        tabTo(button("Save"));
        page.keyboard().press("Enter");
        assertThat(page.locator(".rules .row").last()).containsText("Old bridge");
        tabTo(button("Find the best plan"));
        page.keyboard().press("Enter");
        assertThat(page.locator(".answer")).containsText("Old bridge");
    }

    private void tabTo(Locator target) {
        for (int presses = 0;
                presses < 60 && !(Boolean) target.evaluate("element => element === document.activeElement");
                presses++) {
            page.keyboard().press("Tab");
        }
        assertThat(target).isFocused();
    }

    private void newRule(String roads) {
        openStep("Risks");
        press("Add a rule");
        choose("Roads", roads);
    }

    private List<Rule> rules() {
        return stored().inputs().rules();
    }

    private static String zone(String depth, double column) {
        return zone(depth, column, 0.8);
    }

    /** It reaches this many rows to each side of the middle of the river. */
    private static String zone(String depth, double column, double reach) {
        return String.format(
                Locale.ROOT,
                "{\"type\":\"Feature\",\"properties\":{\"depth\":\"%1$s\"},\"geometry\":{\"type\":\"Polygon\","
                        + "\"coordinates\":[[[%2$f,%4$f],[%3$f,%4$f],[%3$f,%5$f],[%2$f,%5$f],[%2$f,%4$f]]]}}",
                depth,
                Town.lon(column),
                Town.lon(column + 0.6),
                Town.lat(1.5 - reach),
                Town.lat(1.5 + reach));
    }
}
