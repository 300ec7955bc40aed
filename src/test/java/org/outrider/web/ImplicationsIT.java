package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Driving;
import org.outrider.engine.Method;
import org.outrider.risk.Cause;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.study.Inputs;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.Client;

/** What reports say of scenarios, and sensors that may be wrong, in the {@link Town}. */
class ImplicationsIT extends BrowserTest {
    /** Each bridge is closed in a tenth of small floods and four fifths of large ones, and is never slow. */
    private Study open(String view, UnaryOperator<Inputs> change) {
        Study town = Town.newStudy(app);
        List<Cause> bridges = app.bean(Networks.class)
                .get(town.networkId())
                .problem(town.inputs())
                .risks()
                .causes();
        String west = bridges.get(0).id();
        String east = bridges.get(1).id();
        List<Double> small = List.of(0.9, 0.0, 0.1);
        List<Double> large = List.of(0.2, 0.0, 0.8);
        Rule floods = Rule.ofScenarios(
                "floods",
                "Floods",
                List.of(
                        new Scenario("Small flood", 0.8, Map.of(west, small, east, small)),
                        new Scenario("Large flood", 0.2, Map.of(west, large, east, large))));
        Study study =
                app.bean(Studies.class).save(town, change.apply(town.inputs().withRule(floods)));
        page.navigate(app.url("/studies/" + study.id() + view));
        awaitMap();
        return study;
    }

    private JsonNode situation(Study study) {
        return Client.of(app, "")
                .get("/api/v1/studies/" + study.id() + "/situation")
                .json();
    }

    @Test
    void aClosedBridgePointsToTheLargeFloodAndSoDarkensTheOther() {
        Study study = open("/operate", inputs -> inputs);
        assertThat(page.locator(".scenario-odds")).containsText("Large flood20%20%");
        assertThat(page.locator(".legend")).containsText("10 to 50%");

        clickMap(Town.lat(1.5), Town.lon(1));
        press("Report closed");
        assertThat(page.locator(".scenario-odds")).containsText("Large flood20%67%");
        assertThat(page.locator(".legend")).containsText("50% or more");
        assertThat(page.locator(".lead")).containsText("may cut the trip off. The chance is 57%");
        JsonNode situation = situation(study);
        assertEquals(2.0 / 3, situation.at("/scenarios/1/chance").asDouble(), 1e-9);
        assertEquals(1.7 / 3, situation.get("chances").elements().next().get(2).asDouble(), 1e-9);

        clickMap(Town.lat(1.5), Town.lon(3));
        press("Report slow");
        assertThat(page.locator(".lead")).containsText("no scenario allows");
        assertThat(page.locator(".course")).containsText(Town.EAST_BRIDGE);
        assertEquals(1, situation(study).get("impossibleReports").size());
        screenshot("implications-operate");
    }

    @Test
    void anAnswerSaysWhatErrorsCostAndWhatItLeansOn() {
        open("", inputs -> inputs.withDriving(Driving.FIXED_ROUTES).withMethod(Method.DISSERTATION));
        click("Search options");
        assertThat(page.getByText("needs fixed routes, no scenarios").first()).isVisible();
        enter("A sensor is right", "120");
        assertThat(page.getByText("Enter a percentage from 1 to 100.").first()).isVisible();
        enter("A sensor is right", "90");
        assertEquals(0.9, stored().inputs().accuracy());
        run();
        assertThat(page.locator(".answer")).containsText("sensors that are wrong 10% of the time");
        assertThat(page.locator(".answer")).containsText("the chance of “Large flood” from 20% to");
        press("Test the assumptions");
        assertThat(page.locator(".sensitivity")).containsText("With double the sensor errors");
        assertThat(page.locator(".sensitivity")).containsText("If roads fail together less");
        press("Briefing");
        assertThat(page.locator(".briefing")).containsText("Scenarios: Small flood (80%), Large flood (20%)");
    }
}
