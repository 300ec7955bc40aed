package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Question;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Link;
import org.outrider.network.Structure;
import org.outrider.risk.Effect;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.Inputs;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Runs;
import org.outrider.study.studies.EvacuationExample;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.BrowserTest;

class TurnBackIT extends BrowserTest {
    private static final Pattern FIGURE = Pattern.compile("([\\d.]+)(?: ± ([\\d.]+))? min");

    /** A figure on the screen may be out by half its last digit. */
    private static final double ROUNDING = 0.05;

    @Test
    void theBriefingSendsNobodyThroughWater() {
        Study town = Town.newStudy(app);
        List<String> bridges = app.bean(Networks.class).get(town.networkId()).network().links().stream()
                .filter(link -> link.structure() == Structure.BRIDGE && link.from() < link.to())
                .map(Link::id)
                .toList();
        open(
                town,
                town.inputs()
                        .withDriving(Driving.FIXED_ROUTES)
                        .withRules(List.of(flood("West Bridge", 0.5), flood(Town.EAST_BRIDGE, 0.4)))
                        .withQuestion(new Question.GivenSensors(bridges)));
        assertThat(page.locator(".driving .warning")).containsText("Switch to turning back");
        run();
        assertThat(page.locator(".answer")).containsText("a closed road is only a delay");
        screenshot("turn-back-offer");
        click("Playbook");
        assertThat(page.locator(".answer")).containsText("Whatever is reported, take route 1.");
        assertThat(page.locator(".answer")).containsText("still crosses a road reported closed");

        press("Switch to turning back, and run again");
        assertThat(page.locator(".answer > :first-child"))
                .containsText(
                        "Chance of being cut off, with every route closed: 20%. The plan gives warning on 100% of those days");
        assertThat(page.locator(".driving .warning")).isHidden();
        String run = page.url();
        press("Briefing");
        assertThat(page.locator(".briefing .cut-off + .headline")).isVisible();
        assertThat(page.locator(".briefing .columns > :first-child .row")).containsText(new Pattern[] {
            Pattern.compile("are flooded, the trip is cut off: do not send"),
            Pattern.compile("West Bridge is dry, take route 1"),
            Pattern.compile(
                    "West Bridge is flooded.* is dry, take route 2|is dry and West Bridge is flooded, take route 2")
        });
        Locator detour = page.locator(".briefing .columns > :last-child .row:has(.token:text-is('2'))");
        assertThat(detour).containsText(Town.EAST_BRIDGE);
        assertThat(detour).not().containsText("West Bridge");
        assertThat(page.locator(".briefing")).not().containsText(Pattern.compile("min lost|crosses a closed road"));
        awaitMap();
        screenshot("turn-back-briefing");

        page.navigate(app.url("/studies/" + town.id() + "/rehearse"));
        clickMap(Town.lat(1.5), Town.lon(1));
        click("No information");
        assertThat(page.locator(".day-log")).containsText("The fleet turns back, as West Bridge is flooded.");
        clickMap(Town.lat(1.5), Town.lon(3));
        assertThat(page.locator(".lead .headline")).containsText("the fleet is cut off");
        assertThat(page.locator(".day-log")).containsText("it has no way left, and stops");
        screenshot("turn-back-cut-off");
        click("2 sensors");
        assertThat(page.locator(".day-log")).containsText("The fleet is cut off, and is not sent.");

        page.navigate(run.replaceFirst("/runs/", "/compare/") + "/"
                + app.bean(Runs.class).list(town.id()).stream()
                        .filter(each -> !each.inputs().driving().turnsBack())
                        .findFirst()
                        .orElseThrow()
                        .id());
        assertThat(page.locator(".comparison .headline"))
                .containsText("different driving models, so their savings cannot be compared");
    }

    @Test
    void theHeadlineRestsOnNoInventedDelayAndRehearseAgreesWithIt() {
        Study study = openNew(Examples.GOTHENBURG);
        String headline = run().textContent();
        Estimate without = figure(page.locator(".bars .value").nth(0));
        Estimate with = figure(page.locator(".bars .value").nth(1));
        assertTrue(without.value() - with.value() > 0.5, headline);
        assertThat(page.locator(".leaflet-face.turn-back").first()).isVisible();
        screenshot("turn-back-plan");
        click("Playbook");
        assertThat(page.locator(".answer")).containsText("The next best way is via");
        screenshot("turn-back-playbook");

        open(
                study,
                study.inputs()
                        .withRules(study.inputs().rules().stream()
                                .map(TurnBackIT::withLongerClosures)
                                .toList()));
        assertThat(run()).hasText(headline);

        page.navigate(app.url("/studies/" + study.id() + "/rehearse"));
        click("Over many days");
        assertAgree(without, figure(page.locator(".scores .value").nth(0)));
        assertAgree(with, figure(page.locator(".scores .value").nth(1)));
        assertThat(page.getByText("Re-route on the way")).isHidden();
        screenshot("turn-back-scores");
    }

    @Test
    void aProbeIsSentOnlyFromADepotNearTheBridgeAndTheAimCanBeToArriveOnTime() {
        Study town = Town.newStudy(app);
        open(town, town.inputs().withRules(List.of(flood("West Bridge", 0.5))));
        assertThat(button("Pick a depot on the map")).hasCount(0);
        click("Driving: turn back");
        enter("Time to turn round", "-1");
        assertThat(page.getByText("must be a number, 0 or more").first()).isVisible();
        enter("Time to turn round", "0");
        click("Probes");
        assertThat(run()).containsText("Send no probe: none is worth waiting for.");
        screenshot("turn-back-send-none");

        enter("Time to turn round", "3");
        press("Pick a depot on the map");
        clickMap(Town.lat(1), Town.lon(1));
        assertThat(page.locator(".leaflet-face.depot")).isVisible();
        assertThat(run()).containsText(Pattern.compile("1 probe cuts .* counting a wait of"));
        assertThat(page.locator(".answer")).containsText("It radios back from West Bridge.");
        screenshot("turn-back-depot");

        click("Sensors");
        choose("Aim for", "The most vehicles on time");
        enter("There within", "3");
        assertEquals(Objective.onTime(3), stored().inputs().objective());
        assertThat(run()).containsText("1 sensor raises the share of vehicles there within 3 minutes from 0% to 50%");
        press("Test the assumptions");
        assertThat(page.locator(".sensitivity")).containsText("More vehicles on time");
        screenshot("turn-back-on-time");
    }

    @Test
    void theEvacuationExampleLeadsWithBeingCutOffAndItsBriefingFitsOnePage() {
        page.navigate(app.url("/studies"));
        press("New study");
        press(EvacuationExample.TITLE);
        awaitMap();
        assertThat(run()).containsText("4 sensors cut the expected trip");
        assertThat(page.locator(".answer > :first-child")).containsText("Chance of being cut off");
        screenshot("turn-back-example");
        press("Briefing");
        awaitMap();
        assertThat(page.locator(".briefing")).containsText("Where drivers may have to turn back");
        assertEquals(true, page.locator(".briefing").evaluate("sheet => sheet.scrollHeight <= sheet.clientHeight"));
    }

    private void open(Study study, Inputs inputs) {
        app.bean(Studies.class).save(study, inputs);
        page.navigate(app.url("/studies/" + study.id()));
        awaitMap();
    }

    /** Half a metre of water, with so short a stated delay that fixed routes drive through it. */
    private static Rule flood(String street, double chance) {
        return new Rule(
                street,
                street,
                new Selector.Street(street),
                Rule.Grouping.SEPARATELY,
                true,
                List.of(
                        new State("dry", 1 - chance, Effect.NONE),
                        new State("flooded", chance, new Effect.WaterDepth(500, 1))));
    }

    private static Rule withLongerClosures(Rule rule) {
        return new Rule(
                rule.id(),
                rule.name(),
                rule.roads(),
                rule.grouping(),
                rule.bothDirections(),
                rule.states().stream()
                        .map(state -> state.effect() instanceof Effect.Closed
                                ? new State(state.name(), state.chance(), new Effect.Closed(200))
                                : state)
                        .toList(),
                rule.adds(),
                rule.set());
    }

    private static Estimate figure(Locator shown) {
        Matcher parts = FIGURE.matcher(shown.textContent());
        assertTrue(parts.matches(), shown.textContent());
        return new Estimate(
                Double.parseDouble(parts.group(1)), parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2)));
    }

    private static void assertAgree(Estimate plan, Estimate rehearsed) {
        assertEquals(plan.value(), rehearsed.value(), plan.marginOfError() + rehearsed.marginOfError() + ROUNDING);
    }
}
