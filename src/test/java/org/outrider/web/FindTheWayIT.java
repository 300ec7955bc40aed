package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.web.testing.BrowserTest;

class FindTheWayIT extends BrowserTest {
    private static final String ZOOM = "document.querySelector('leaflet-map').map.getZoom()";

    @Test
    void aStreetIsFoundWithoutItsAccentsAndDescribedUnderThePointer() {
        openNew(Examples.GOTHENBURG);
        Object overview = page.evaluate(ZOOM);
        enter("Find on the map", "alvsborgsbron");
        assertThat(page.locator(".leaflet-found-pane path")).hasCount(1);
        page.waitForFunction("overview => " + ZOOM + " > overview", overview);

        double[] bridge = pixelOf(57.6910, 11.9014);
        page.mouse().move(bridge[0], bridge[1]);
        assertThat(page.locator(".leaflet-tip")).containsText("Älvsborgsbron");
        assertThat(page.locator(".leaflet-tip")).containsText("25% closed: no way through");

        press("Back to the overview");
        assertEquals(overview, page.evaluate(ZOOM));
        enter("Find on the map", "Atlantis");
        assertThat(page.locator("vaadin-notification-card")).containsText("no street or node called “Atlantis”");
    }
}
