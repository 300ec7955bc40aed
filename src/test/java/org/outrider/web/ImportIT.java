package org.outrider.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.network.Network;
import org.outrider.study.networks.Networks;
import org.outrider.web.testing.BrowserTest;

class ImportIT extends BrowserTest {
    @Test
    void aLinkTableTakesATimeUnitAndProjectedNodes() {
        page.navigate(app.url("/studies"));
        press("New study");
        upload(file("roads.csv", "link_id,from_node_id,to_node_id,cost\n1,A,B,120\n2,B,A,120\n"));
        choose("Times are in", "seconds");
        enter("Coordinate system", "EPSG:32632");
        upload(file("points.csv", "node_id,x,y\nA,500000,6400000\nB,501000,6400000\n"));
        assertThat(page.locator(".chooser")).containsText("Coordinates will come from points.csv.");
        press("Import");
        assertThat(page.locator(".report")).containsText("seconds");
        Network network = app.bean(Networks.class).get(stored().networkId()).network();
        assertEquals(2, network.link(0).minutes(), 1e-9);
        assertEquals(9, network.getPosition(network.getNode("A")).lon(), 1e-6);
    }

    @Test
    void theFilesOfAGmnsNetworkAreUploadedTogether() {
        page.navigate(app.url("/studies"));
        press("New study");
        upload(
                file("node.csv", "node_id,x_coord,y_coord\n1,20,10\n2,20.01,10\n"),
                file("link.csv", "link_id,from_node_id,to_node_id,directed,length,free_speed\n1,1,2,false,1095,50\n"));
        press("Import");
        assertThat(page.locator(".step[opened]"))
                .containsText(Pattern.compile("Read as GMNS.*2 directed links between 2 nodes"));
    }

    @Test
    void theVisibleAreaIsDownloadedOnceItIsSmallEnough() {
        page.navigate(app.url("/download"));
        assertThat(page.locator(".side-panel .warning")).containsText("Zoom in");
        assertThat(button("Download this area")).isDisabled();
        app.overpass().answer(429, "");
        enter("Go to", "10.006, 20.008");
        press("Download this area");
        assertThat(page.locator(".sheet .error")).containsText("too many requests");

        app.overpass().answer(200, Town.osm());
        press("Choose another network…");
        press("Download an area…");
        enter("Go to", "10.006, 20.008");
        press("Download this area");
        assertThat(page.locator(".top-bar h1")).hasText("Roads around 10.006, 20.008");
        assertTrue(app.overpass().lastQuery().matches(".*\\(9\\.9\\d+,19\\.9\\d+,10\\.0\\d+,20\\.0\\d+\\).*"));
    }
}
