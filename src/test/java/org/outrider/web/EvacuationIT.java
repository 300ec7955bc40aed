package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Driving;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.formats.examples.Examples;
import org.outrider.study.studies.EvacuationExample;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.BrowserTest;

class EvacuationIT extends BrowserTest {
    private static final String BRIDGE = "Götaälvbron";

    private void openMode(String mode) {
        page.locator(".modes a", new Page.LocatorOptions().setHasText(mode)).click();
        page.locator(".modes [aria-current]:text-is('" + mode + "')").waitFor();
        awaitMap();
    }

    private void search(String label, String name) {
        field(label).fill(name);
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(name))
                .first()
                .click();
        awaitServer();
    }

    @Test
    void onFixedRoutesTheExampleIsPlannedAndAReportChangesItsRouteInEveryWindow() {
        page.navigate(app.url("/studies"));
        press("New study");
        press(EvacuationExample.TITLE);
        awaitMap();
        Study example = stored();
        app.bean(Studies.class)
                .save(
                        example,
                        example.inputs()
                                .withModel(Driving.Model.FIXED_ROUTES)
                                .withQuestion(new Question.BestProbes(2)));
        page.reload();
        awaitMap();
        assertThat(page.locator(".pin")).hasCount(8);
        assertThat(run()).containsText("2 probes cut the expected trip");
        assertThat(page.locator(".note.warning:has-text('The fleet waits')"))
                .containsText("later than if everyone left at once");
        assertThat(page.locator(".cut-offs .row")).containsText(Pattern.compile("Each of the 5 trips: .*" + BRIDGE));
        screenshot("evacuation-plan");

        page.locator(".cut-offs").scrollIntoViewIfNeeded();
        screenshot("evacuation-cut-offs");

        openMode("Operate");
        Page colleague = newWindow(1366, 768);
        colleague.navigate(page.url());
        Locator route = page.locator(".course .row-text").nth(3);
        Locator theirs = colleague.locator(".course .row-text").nth(3);
        assertThat(route).containsText(BRIDGE);
        assertThat(theirs).containsText(BRIDGE);
        assertThat(page.locator(".next-steps")).containsText("A report is worth");
        String drawn = page.locator(".leaflet-fleet-pane path").last().getAttribute("d");

        search("Road or bridge at risk", BRIDGE);
        field("Note").fill("<b>Police</b> car 12");
        screenshot("evacuation-report");
        press("Report closed");
        assertThat(route).not().containsText(BRIDGE);
        assertThat(page.locator(".course").nth(3)).containsText("New route");
        assertThat(page.locator(".leaflet-fleet-pane path").last()).not().hasAttribute("d", drawn);
        assertThat(theirs).not().containsText(BRIDGE);
        assertThat(colleague.locator(".report-log")).containsText("<b>Police</b> car 12");
        assertThat(page.locator(".next-steps")).containsText(Pattern.compile("On balance it arrives .* later"));
        screenshot("evacuation-operate");

        Locator withdrawal = colleague.getByLabel("Withdraw " + BRIDGE);
        withdrawal.focus();

        // A cross passage has the tunnel's name too, and closing that would warn nobody.
        search("Road or bridge at risk", "Tingstadstunneln");
        press("Report closed");
        assertThat(route).containsText("Älvsborgsbron");
        press("Withdraw Tingstadstunneln: closed");

        assertThat(colleague.locator(".report-log .void")).containsText("Tingstadstunneln");
        assertThat(withdrawal).isFocused();
        colleague.keyboard().press("Enter");
        assertThat(route).containsText(BRIDGE);
        assertThat(page.locator(".report-log .void").last()).containsText("withdrawn");

        openMode("Rehearse");
        assertThat(page.locator(".lead .headline")).containsText("On this day");
        search("Set a road or bridge yourself", BRIDGE);
        click("Parallel release");
        assertThat(page.locator(".day-log"))
                .containsText(Pattern.compile("Kvillebäcken’s batch 1 turns back, as [^.]*" + BRIDGE));
        page.locator(".day-log .row", new Page.LocatorOptions().setHasText("Kvillebäcken’s batch 1 turns back"))
                .first()
                .click();
        assertThat(page.locator("day-playback output")).not().containsText(Pattern.compile("^0\\.0 "));
        screenshot("evacuation-rehearse");
        page.locator("day-playback input").press("End");
        assertThat(page.locator(".day-log [data-future]")).hasCount(0);
        press("Play");
        assertThat(page.locator(".day-log .row").last()).hasAttribute("data-future", "");
        press("Pause");
        click("Over many days");
        assertThat(page.locator(".scores .bar")).hasCount(10);
        assertThat(page.locator(".scores .headline")).containsText("sooner with 2 sensors than");
        assertThat(page.getByText("queues of a mass evacuation")).isInViewport();
        screenshot("evacuation-compare");
    }

    @Test
    void anyRoadCanBeReportedSlowOrClosed() {
        page.navigate(app.url("/studies/" + Town.newStudy(app).id() + "/operate"));
        clickMap(Town.lat(0.5), Town.lon(1));
        enter("If it is slow, the minutes lost", "25");
        screenshot("evacuation-road");
        press("Report slow");
        assertThat(page.locator(".report-log")).containsText("25 min lost");
        assertThat(page.locator(".course")).not().containsText("North Lane 1");
        press("Withdraw North Lane 1: slow");
        clickMap(Town.lat(1.5), Town.lon(1));
        click("Only the stretch that I clicked");
        screenshot("evacuation-stretch");
        press("Report this stretch closed");
        assertThat(page.locator(".course")).containsText(Town.EAST_BRIDGE);
        assertThat(page.locator(".alarm")).hasCount(0);
        search("Road or bridge at risk", "onerror");
        press("Report closed");
        assertThat(page.locator(".alarm")).containsText("Cut off: do not send");
        clickMap(Town.lat(3), Town.lon(0.5));
        press("Report closed");
        page.reload();
        assertThat(page.locator(".report-log .row")).hasCount(4);
        assertThat(page.locator(".report-log .row").first()).containsText("Street 3: closed");
        awaitMap();
        screenshot("evacuation-alarm");
    }

    @Test
    void tripsAreAddedOnTheMapOrFromATable() {
        page.navigate(app.url("/studies/" + Town.newStudy(app).id()));
        awaitMap();
        openStep("Trips");
        press("Add a trip");
        clickMap(Town.lat(0), Town.lon(2));
        enter("Name of the trip", "Harbour");
        enter("Vehicles in the fleet", "25");
        press("Add a destination");
        clickMap(Town.lat(3), Town.lon(2));
        assertEquals(
                List.of(1, 2),
                stored().inputs().trips().stream()
                        .map(trip -> trip.destinations().size())
                        .toList());
        press("Use for every trip");
        List<Trip> trips = stored().inputs().trips();
        assertEquals(trips.get(0).destinations(), trips.get(1).destinations());
        assertEquals(
                List.of("Harbour", 25),
                List.of(trips.get(1).name(), trips.get(1).vehicles()));
        assertThat(page.locator(".pin")).hasText(new String[] {"A1", "A2", "B1", "B2"});
        screenshot("evacuation-trips");
        press("Remove this trip");
        assertEquals(trips.subList(0, 1), stored().inputs().trips());

        press("Load trips…");
        upload(file("trips.csv", "name,origin,destination,vehicles\nMill,nowhere,1,5\n"));
        assertThat(page.locator(".form .note.error")).containsText("trips.csv, line 2");
        upload(file("trips.csv", """
                name,origin_lat,origin_lon,destination_lat,destination_lon,vehicles
                Mill,10.012,20.000,10.000,20.000,30
                Mill,10.012,20.000,10.000,20.016,30
                Quay,10.012,20.016,10.000,20.016,12
                """));
        press("Replace the trips");
        assertThat(page.locator(".trip-list .row")).hasText(new String[] {"A1Mill30 vehicles", "A2Quay12 vehicles"});
    }

    @Test
    void probesAreSentOneByOneOrPlannedForAnotherAim() {
        openNew(Examples.NETWORK_1_TWO_STATE);
        click("Probes");
        click("One by one");
        assertThat(run()).containsText("2 probes cut");
        assertThat(page.locator(".answer .token.probe").nth(2)).hasText("P2");
        assertThat(page.locator(".answer")).containsText("Proven best");
        screenshot("evacuation-one-by-one");
        click("Together");
        choose("Aim for", "The mildest worst days");
        enter("Share of worst days", "0");
        assertThat(page.getByText("Enter a percentage from 1 to 100.").first()).isVisible();
        enter("Share of worst days", "20");
        click("Routes that a probe may drive");
        enter("Longest detour", "10");
        assertEquals(Objective.cautious(0.2), stored().inputs().objective());
        assertEquals(Probing.DEFAULT.withMaxDetour(0.1), stored().inputs().probing());
        run();
        assertThat(page.locator(".answer")).containsText("On the worst 20% of days");
        screenshot("evacuation-cautious");
    }
}
