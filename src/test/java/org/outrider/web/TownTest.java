package org.outrider.web;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.outrider.web.testing.BrowserTest;

/** Opens a fresh study of the {@link Town}, with all of it in view. */
abstract class TownTest extends BrowserTest {
    @BeforeEach
    final void openTown() {
        page.navigate(app.url("/studies/" + Town.newStudy(app).id()));
        showTown();
    }

    final void showTown() {
        awaitMap();
        page.locator("leaflet-map")
                .evaluate(
                        "(element, corners) => element.fitBounds(corners)",
                        List.of(List.of(Town.lat(-1), Town.lon(-0.5)), List.of(Town.lat(3.5), Town.lon(4.5))));
    }

    final void clickTown(double row, double column) {
        showTown();
        clickMap(Town.lat(row), Town.lon(column));
    }
}
