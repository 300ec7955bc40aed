package org.outrider.web.map;

import java.util.LinkedHashSet;
import java.util.Set;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LeafletMap;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The base map that this installation shows.
 *
 * @param url empty for none
 * @param attribution the credit that the tiles need, as HTML
 */
@ConfigurationProperties("outrider.tiles")
public record Tiles(String url, String attribution) {
    static final String OPENSTREETMAP_CREDIT =
            "© <a href=\"https://www.openstreetmap.org/copyright\" target=\"_blank\" rel=\"noopener\">OpenStreetMap</a> contributors";

    /** Puts the tiles, if there are any, under a map, and credits them and any roads from OpenStreetMap. */
    public void addTo(LeafletMap map, boolean openStreetMapRoads) {
        Set<String> credits = new LinkedHashSet<>();
        if (openStreetMapRoads) {
            credits.add(OPENSTREETMAP_CREDIT);
        }
        if (!url.isBlank()) {
            map.setLayer("base", new Layer.Tiles(url));
            credits.add(attribution.isBlank() ? OPENSTREETMAP_CREDIT : attribution);
        }
        map.setFurniture(String.join(" · ", credits), true);
    }
}
