package org.outrider.web.learn;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.outrider.network.Network;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.Study;

class DrawIT extends LearnTest {
    private Locator junction(String id) {
        return page.locator(".junction:text-is('" + id + "')");
    }

    private void link(String from, String to) {
        tap(junction(from));
        tap(junction(to));
    }

    private void enterLast(String label, String value) {
        field(label).last().fill(value);
        field(label).last().press("Tab");
        awaitServer();
    }

    @Test
    void aDrawingBecomesAnOrdinaryStudy() throws IOException {
        page.navigate(app.url("/learn/draw"));
        page.locator("leaflet-map[painted]").waitFor();
        for (int[] at : new int[][] {{150, 400}, {750, 400}, {450, 250}}) {
            page.mouse().click(at[0], at[1]);
            awaitServer();
        }
        junction("C").hover();
        page.mouse().down();
        page.mouse().move(450, 620, new com.microsoft.playwright.Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
        awaitServer();
        press("Save as a study");
        assertThat(page.getByText("There is no route from node A to node B").last())
                .isVisible();

        press("Roads");
        link("A", "C");
        link("C", "B");
        link("A", "B");
        enter("Road name", "<b>Old</b> bridge");
        press("Add a state");
        enterLast("Minutes", "-1");
        assertThat(page.locator(".road-form .error")).containsText("must be from 0");
        enterLast("Minutes", "40");
        enterLast("Chance", "25");
        assertThat(label("<b>Old</b> bridge")).containsText("75% open: 10 min");
        assertThat(page.locator(".note.good"))
                .containsText("takes 17.5 minutes. One sensor, on <b>Old</b> bridge, cuts it to 12.5");
        enter("Name of the exercise", "Tuesday’s exercise");
        screenshot("draw");

        press("Erase");
        tap(junction("C"));
        assertThat(page.locator(".road-label")).hasCount(1);
        page.reload();
        awaitDiagram();
        press("Undo");
        assertThat(page.locator(".road-label")).hasCount(3);

        press("Save as a study");
        awaitMap();
        assertThat(run()).containsText("12.5");
        assertThat(page.locator(".study-map.diagram")).isVisible();
        screenshot("draw-as-study");
        Study study = stored();
        Network network = app.bean(Networks.class).get(study.networkId()).network();
        assertEquals("Tuesday’s exercise", study.name());
        assertTrue(network.getPosition(network.getNode("C")).lat()
                < network.getPosition(network.getNode("A")).lat());

        press("Export study");
        Download file = page.waitForDownload(() ->
                page.locator(".row:has(.badge:text-is('.json')) a").first().click());
        assertTrue(Files.readString(file.path()).contains("<b>Old</b> bridge"));
    }
}
