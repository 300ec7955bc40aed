package org.outrider.web.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.outrider.formats.examples.Examples;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;

/**
 * Gives each test a fresh 1366×768 window on the shared app. A test fails if any of its pages asks for anything beyond
 * loopback or throws a script error, and a failure leaves a screenshot in target/screenshots. Name subclasses *IT.
 */
public abstract class BrowserTest {
    protected TestApp app;
    protected Page page;

    private final List<BrowserContext> windows = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    @RegisterExtension
    final AfterTestExecutionCallback screenshotOnFailure = test -> {
        if (page != null && test.getExecutionException().isPresent()) {
            screenshot("failed-" + test.getRequiredTestMethod().getName());
        }
    };

    @BeforeEach
    final void openWindow() {
        page = newWindow(1366, 768);
        app = TestApp.shared();
    }

    @AfterEach
    final void closeWindows() {
        windows.forEach(BrowserContext::close);
        assertEquals(List.of(), faults);
    }

    /** Another user's window: it shares no cookies and no cache with the others. */
    protected final Page newWindow(int width, int height) {
        BrowserContext window = Chromium.get()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(width, height)
                        .setLocale("en-US"));
        window.setDefaultTimeout(Chromium.TIMEOUT_MILLIS);
        window.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().matches("http://127\\.0\\.0\\.1:\\d+(/.*)?")) {
                faults.add("A request left localhost: " + request.url());
            }
        });
        window.onWebError(error -> faults.add("A script failed: " + error.error()));
        windows.add(window);
        return window.newPage();
    }

    /** Makes a new study on an example, and opens it once its map is drawn. */
    protected final Study openNew(Examples example) {
        Study study = app.bean(StarterStudies.class).create(example);
        page.navigate(app.url("/studies/" + study.id()));
        awaitMap();
        return study;
    }

    protected final Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    protected final Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .locator("visible=true");
    }

    /** Types a value and commits it. */
    protected final void enter(String label, String value) {
        field(label).fill(value);
        field(label).press("Tab");
        awaitServer();
    }

    protected final void press(String buttonName) {
        button(buttonName).click();
        awaitServer();
    }

    /** Clicks a radio button, a checkbox, a tab or a fold by its text. */
    protected final void click(String text) {
        page.getByText(text, new Page.GetByTextOptions().setExact(true))
                .locator("visible=true")
                .first()
                .click();
        awaitServer();
    }

    /** Chooses an option of a drop-down list. */
    protected final void choose(String label, String option) {
        page.locator(
                        "vaadin-select:visible",
                        new Page.LocatorOptions().setHas(page.locator("label:text-is('" + label + "')")))
                .click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
        awaitServer();
    }

    /** Hands files to the last upload field on the page. */
    protected final void upload(FilePayload... files) {
        page.locator("vaadin-upload input[type=file]").last().setInputFiles(files);
    }

    protected static FilePayload file(String name, String content) {
        return new FilePayload(name, "application/octet-stream", content.getBytes(StandardCharsets.UTF_8));
    }

    /** Starts a run of the open study, and returns the headline of its answer. */
    protected final Locator run() {
        startRun();
        Locator headline = page.locator(".answer > .headline");
        headline.waitFor();
        return headline;
    }

    protected final void startRun() {
        String before = page.url();
        page.locator(".overview .run-bar vaadin-button").first().click();
        page.waitForURL(url -> !url.equals(before));
        awaitServer();
    }

    /** Unfolds a step of the side panel, such as "Risks". */
    protected final void openStep(String title) {
        Locator heading = page.locator(".step:not([opened]) .step-title:text-is('" + title + "')");
        if (heading.count() > 0) {
            heading.click();
            awaitServer();
        }
    }

    /** With the Plan step open. */
    protected final void useFixedRoutes() {
        click("Driving: turn back");
        choose("Driving model", "Fixed routes");
    }

    /** Waits until the server has answered everything that the page has sent it. */
    protected final void awaitServer() {
        page.waitForFunction("() => Object.values(window.Vaadin?.Flow?.clients ?? {none: {isActive: () => true}})"
                + ".every(client => !client.isActive?.())");
    }

    protected final void awaitMap() {
        awaitServer();
        page.locator("leaflet-map[painted] canvas").first().waitFor();
    }

    /** Clicks the open map at a latitude and longitude, which must be in view. */
    protected final void clickMap(double lat, double lon) {
        double[] pixel = pixelOf(lat, lon);
        page.mouse().click(pixel[0], pixel[1]);
        awaitServer();
    }

    protected final double[] pixelOf(double lat, double lon) {
        awaitMap();
        List<?> pixel = (List<?>) page.locator("leaflet-map")
                .first()
                .evaluate(
                        "(element, at) => { const box = element.getBoundingClientRect();"
                                + " const point = element.map.latLngToContainerPoint(at);"
                                + " return [box.x + point.x, box.y + point.y]; }",
                        List.of(lat, lon));
        return pixel.stream()
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    /** The open study, as it is stored. */
    protected final Study stored() {
        awaitServer();
        return app.bean(Studies.class).get(path().split("/", -1)[2]);
    }

    /** The path that the window is at. */
    protected final String path() {
        return URI.create(page.url()).getPath();
    }

    /** Saves target/screenshots/NAME.png. */
    protected final void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    }
}
