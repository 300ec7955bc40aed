package org.outrider.web;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Locator;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.study.imports.Imports;
import org.outrider.study.networks.Networks;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.BrowserTest;

/**
 * Times the map on the default network and, given the shared folder, on Porto. Its name keeps it out of the build: run
 * {@code mvn test -Dtest=MapBenchmark -Doutrider.shared=../shared}.
 */
class MapBenchmark extends BrowserTest {
    private static final int REPEATS = 5;

    /** Each step is a quarter of the map's width, and ends when the next frame has been shown. */
    private static final String PAN = """
            async element => {
              const start = performance.now();
              for (let step = 0; step < 8; step++) {
                element.map.panBy([step < 4 ? 250 : -250, 0], { animate: false });
                await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
              }
              return (performance.now() - start) / 8;
            }""";

    @Test
    void printTimes() throws IOException {
        System.out.println(
                "| Map | Links | Geometry | First paint | Pan step | Click to editor |\n|---|--:|--:|--:|--:|--:|");
        measure("Gothenburg", app.bean(StarterStudies.class).create(Examples.GOTHENBURG));
        String shared = System.getProperty("outrider.shared", "");
        if (!shared.isEmpty()) {
            try (InputStream file = Files.newInputStream(Path.of(shared, "samples/osm/porto-portugal.osm.pbf"))) {
                page.navigate(app.url("/imports/" + app.bean(Imports.class).start("Porto", file)));
            }
            awaitMap();
            measure("Porto", stored());
        }
    }

    /** Every repeat is a new visitor, with an empty cache. The first only warms the server up. */
    private void measure(String name, Study study) {
        Network network = app.bean(Networks.class).get(study.networkId()).network();
        LatLon origin = ((Place.AtPoint) study.inputs().trips().get(0).origin()).point();
        LatLon road = network.getPosition(new Locator(network, Access.DEFAULT).getNode(new Place.AtPoint(origin)));
        double[][] millis = new double[3][REPEATS + 1];
        double bytes = 0;
        for (int repeat = 0; repeat <= REPEATS; repeat++) {
            page.context().close();
            page = newWindow(1366, 768);
            page.navigate(
                    app.url("/studies/" + study.id()), new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
            millis[0][repeat] = timeOf("leaflet-map[painted] .leaflet-roads-pane canvas");
            millis[1][repeat] = number(page.locator("leaflet-map").evaluate(PAN));
            bytes = number(
                    page.evaluate(
                            "performance.getEntriesByType('resource').find(each => each.name.includes('/geometry?')).encodedBodySize"));
            double[] pixel = pixelOf(road.lat(), road.lon());
            double start = number(page.evaluate("performance.now()"));
            page.mouse().click(pixel[0], pixel[1] + 2);
            millis[2][repeat] = timeOf(".rule-editor") - start;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f kB | %.2f s | %.0f ms | %.0f ms |%n",
                name,
                network.linkCount(),
                bytes / 1000,
                median(millis[0]) / 1000,
                median(millis[1]),
                median(millis[2]));
    }

    /** The first frame that has the element, in milliseconds since the page was asked for. */
    private double timeOf(String selector) {
        return number(
                page.waitForFunction("selector => document.querySelector(selector) && performance.now()", selector)
                        .jsonValue());
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).skip(1).sorted().toArray()[REPEATS / 2];
    }
}
