package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrider.engine.Driving;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.Inputs;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.Client;

/** Closed means closed, on the Operate screen. */
class ClosuresIT extends BrowserTest {
    private static final String WEST = "West Bridge";

    /** A closure costs so little that waiting at the West Bridge would beat the way round. */
    private static final Rule BRIDGES = new Rule(
            "bridges",
            "Bridges",
            new Selector.Links(List.of("w41.0f", "w42.0f")),
            Rule.Grouping.SEPARATELY,
            true,
            List.of(new State("open", 0.75, Effect.NONE), new State("closed", 0.25, new Effect.Closed(0.5))));

    private static LatLon at(double row, double column) {
        return new LatLon(Town.lat(row), Town.lon(column));
    }

    private static Trip trip(String name, LatLon from, int vehicles) {
        return new Trip(name, new Place.AtPoint(from), List.of(new Place.AtPoint(at(3, 0))), vehicles);
    }

    private String operate(Driving.Model model, UnaryOperator<Inputs> change) {
        Study study = Town.newStudy(app);
        Inputs inputs = study.inputs()
                .withRules(List.of(BRIDGES))
                .withTrips(List.of(trip("Northside", at(0, 0), 8000)))
                .withDriving(Driving.FIXED_ROUTES.withModel(model));
        app.bean(Studies.class).save(study, change.apply(inputs));
        page.navigate(app.url("/studies/" + study.id() + "/operate"));
        awaitMap();
        return study.id();
    }

    private void closeBridge(int column) {
        clickMap(Town.lat(1.5), Town.lon(column));
        press("Report closed");
    }

    private JsonNode course(String studyId) {
        return Client.of(app, "")
                .get("/api/v1/studies/" + studyId + "/situation")
                .json()
                .at("/trips/0");
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED_ROUTES", "TURN_BACK"})
    void nobodyIsSentOverAClosedBridgeAndWithEveryCrossingShutNobodyArrives(Driving.Model model) {
        String study = operate(model, inputs -> inputs);
        Locator route = page.locator(".course");
        assertThat(route).containsText(WEST);
        assertThat(page.locator(".leaflet-face.turn-back")).hasCount(model == Driving.Model.TURN_BACK ? 1 : 0);
        assertThat(page.locator(".lead .note.warning")).containsText("may cut the trip off. The chance is 6.3%");

        closeBridge(1);
        assertThat(route).containsText(Town.EAST_BRIDGE);
        assertThat(route).not().containsText(WEST);
        assertThat(route).containsText("arrives");

        closeBridge(3);
        Locator answer = page.getByLabel("What to do now");
        assertThat(answer.locator(".lead > *").first())
                .hasText("Cut off: do not send. Closed roads leave no way for 8,000 vehicles.");
        assertThat(page.locator(".reopenings .row-title"))
                .hasText(new String[] {"Reopen " + WEST, "Reopen " + Town.EAST_BRIDGE});
        assertThat(page.locator(".next-steps")).containsText("Send none.");
        assertThat(answer).not().containsText("arrives");
        assertThat(answer).not().containsText(" min");
        assertThat(page.locator(".leaflet-fleet-pane path")).hasCount(0);
        screenshot("closures-cut-off");

        JsonNode course = course(study);
        assertTrue(course.get("cutOff").asBoolean());
        assertEquals("[]", course.at("/way/links").toString());
        assertTrue(course.at("/way/expectedCost").isNull());
        assertEquals(WEST, course.at("/reopenings/0/causeNames/0").asText());

        press("Withdraw " + WEST + ": closed");
        assertThat(route).containsText("arrives");
        assertThat(page.locator(".alarm")).hasCount(0);
    }

    @Test
    void editingTheRulesCancelsNoClosure() {
        String study = operate(Driving.Model.TURN_BACK, inputs -> inputs);
        closeBridge(1);
        Page operator = newWindow(1366, 768);
        operator.navigate(page.url());
        assertThat(operator.locator(".legend")).containsText("May close");

        page.navigate(app.url("/studies/" + study));
        awaitMap();
        openStep("Risks");
        press("Remove Bridges");
        assertEquals(List.of(), stored().inputs().rules());

        assertThat(operator.locator(".legend")).not().containsText("May close");
        assertThat(operator.locator(".legend")).containsText("Closed road");
        assertThat(operator.locator(".course")).containsText(Town.EAST_BRIDGE);
        assertThat(operator.locator(".report-log .row:not(.void)")).containsText(WEST + ": closed");
    }

    @Test
    void aFloodedZoneLooksClosedAndItsDryingLeavesABridgeInItShut() {
        var zone = new Selector.Polygon(
                "Low quarter", List.of(List.of(at(0.4, 0.6), at(0.4, 3.4), at(1.7, 3.4), at(1.7, 0.6))));
        Rule flood = new Rule(
                        "flood",
                        "Low quarter",
                        new Selector.Area(List.of(zone), false),
                        Rule.Grouping.TOGETHER,
                        true,
                        List.of(new State("dry", 0.9, Effect.NONE), new State("flooded", 0.1, new Effect.Closed(20))))
                .withAdds(true);
        operate(
                Driving.Model.TURN_BACK,
                inputs -> inputs.withRule(flood)
                        .withTrips(List.of(trip("Southside", at(2.7, 3.5), 50), trip("Northside", at(0, 0), 80))));
        closeBridge(1);
        clickMap(Town.lat(1.5), Town.lon(1));
        page.locator(".report-form").getByText("Low quarter").click();
        assertThat(page.locator(".report-form .row-title")).hasText("Low quarter");
        assertThat(page.locator(".next-steps")).containsText("whether any way is left");
        screenshot("closures-choice");
        press("Report flooded");
        assertThat(page.locator(".leaflet-closed-areas-pane path")).hasCount(1);
        assertThat(page.locator(".legend")).containsText("Closed area");
        assertThat(page.locator(".alarm")).containsText("80 vehicles from Northside");
        assertThat(page.locator(".course").first()).containsText("Northside: no route");
        assertThat(page.locator(".course").last()).containsText("arrives");
        assertThat(page.locator(".next-steps")).containsText("Send none.");
        screenshot("closures-area");

        clickMap(Town.lat(1), Town.lon(1.5));
        press("Report dry");
        assertThat(page.locator(".leaflet-closed-areas-pane path")).hasCount(0);
        assertThat(page.locator(".course").last()).containsText(Town.EAST_BRIDGE);
        assertThat(page.locator(".report-log .row:not(.void)").last()).containsText(WEST + ": closed");
    }

    @Test
    void aPinFarFromItsRoadIsJoinedToItAndWarnedOf() {
        Study study = Town.newStudy(app);
        app.bean(Studies.class).save(study, study.inputs().withTrips(List.of(trip("", at(-0.6, 0.5), 40))));
        page.navigate(app.url("/studies/" + study.id()));
        awaitMap();
        openStep("Trips");
        assertThat(page.locator(".step .note.warning:visible")).containsText("pin A (267 m)");
        assertThat(page.locator(".leaflet-pin-lines-pane path")).hasCount(1);
        assertEquals(
                true,
                page.evaluate("() => { const [pin, route] = ['pin-lines', 'usual'].map(name =>"
                        + " document.querySelector(`.leaflet-${name}-pane path`));"
                        + " const [a, b] = [pin.getPointAtLength(pin.getTotalLength()), route.getPointAtLength(0)];"
                        + " return Math.hypot(a.x - b.x, a.y - b.y) < 2; }"));
        screenshot("closures-pin");
    }
}
