package org.outrider.web;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.study.studies.EvacuationExample;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.SmallPng;

/**
 * Retakes the pictures of the README and the guide. Its name keeps it out of the build: run
 * {@code mvn test -Dtest=GuidePictures}.
 */
class GuidePictures extends BrowserTest {
    @Test
    void retake() throws IOException {
        openNew(Examples.GOTHENBURG);
        openStep("Risks");
        press("Bridges and tunnels over 150 m");
        page.locator(".rule-editor e-chart svg").waitFor();
        take("rule", "body");
        press("Cancel");

        openStep("Plan");
        run();
        take("overview", "body");
        String sensors = page.url();

        click("Probes");
        run();
        press("Compare");
        page.locator(".column:last-child leaflet-map[painted]").waitFor();
        take("compare", "body");

        page.navigate(sensors);
        press("Put its inputs back in the study");
        press("Briefing");
        page.setViewportSize(1366, 1200);
        take("briefing", ".briefing");
    }

    @Test
    void retakeOperate() throws IOException {
        page.navigate(app.url("/studies"));
        press("New study");
        press(EvacuationExample.TITLE);
        awaitMap();
        page.navigate(app.url("/studies/" + stored().id() + "/operate"));
        page.locator(".next-steps .row").first().click();
        press("Report closed");
        page.locator(".cut-offs").waitFor();
        take("operate", "body");
    }

    private void take(String name, String selector) throws IOException {
        page.mouse().move(0, 0);
        awaitMap();
        // Street names and charts are drawn a few frames after the roads.
        page.waitForTimeout(1500);
        SmallPng.write(
                page.locator(selector)
                        .screenshot(new Locator.ScreenshotOptions().setAnimations(ScreenshotAnimations.DISABLED)),
                Path.of("docs", "images", name + ".png"));
    }
}
