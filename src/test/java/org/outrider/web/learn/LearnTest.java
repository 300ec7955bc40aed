package org.outrider.web.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import org.outrider.web.testing.BrowserTest;

/** What the browser tests of the teaching pages share. */
abstract class LearnTest extends BrowserTest {
    protected final Page newPhone() {
        return newWindow(390, 760);
    }

    protected final void open(String path) {
        page.navigate(app.url(path));
        awaitDiagram();
    }

    protected final void awaitDiagram() {
        awaitServer();
        page.locator("leaflet-map[painted] .road-label").first().waitFor();
    }

    protected final Locator label(String road) {
        return page.locator(".road-label", new Page.LocatorOptions().setHasText(road));
    }

    /** Taps the map where a road's label is. */
    protected final void tap(Locator marker) {
        page.locator("leaflet-map[painted]").waitFor();
        marker.scrollIntoViewIfNeeded();
        var box = marker.boundingBox();
        page.mouse().click(box.x + box.width / 2, box.y + box.height / 2);
        awaitServer();
    }

    protected final void pick(String option) {
        page.locator(".option", new Page.LocatorOptions().setHasText(option)).click();
        awaitServer();
    }

    protected final void assertNothingSticksOutSideways() {
        assertEquals(
                List.of(),
                page.evaluate(
                        "() => [...document.querySelectorAll('.learn-bar *, .script *, .road-label')]"
                                + ".filter(each => !each.closest('svg')).map(each => [each, each.getBoundingClientRect()])"
                                + ".filter(([, box]) => box.left < -1 || box.right > innerWidth + 1).map(([each]) => each.textContent)"));
    }
}
