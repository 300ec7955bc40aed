package org.outrider.web.map;

import java.util.List;
import org.outrider.network.Link;
import org.outrider.web.leaflet.Layer;

/**
 * The look of everything on the map. The hues are Okabe and Ito's, which colour-blind people can tell apart, and
 * whatever shares the screen also differs in width or pattern. outrider.css repeats them for markers and bars.
 */
final class Palette {
    static final String FLEET = "#0072b2";
    static final Layer.Stroke USUAL_ROUTE = new Layer.Stroke("#16202b", 2.5, "6 5", false);
    static final Layer.Stroke PROBE = new Layer.Stroke("#cc79a799", 15, "", false);
    static final Layer.Stroke HIGHLIGHT = new Layer.Stroke("#f0e442", 17, "", false);

    /** From the mildest risk to the worst. */
    static final List<Layer.Tint> RISKS = List.of(
            new Layer.Tint("#e3c47e", 0.2, false),
            new Layer.Tint("#e69f00", 1.2, false),
            new Layer.Tint("#c44e00", 3, true));

    private static final List<Layer.Rank> RANKS = List.of(
            new Layer.Rank("#8e99a6", 2.2, 0),
            new Layer.Rank("#a3adb8", 1.7, 0),
            new Layer.Rank("#b4bcc5", 1.2, 10),
            new Layer.Rank("#c6ccd3", 0.9, 12),
            new Layer.Rank("#d3d8dd", 0.6, 14));

    /** A network this small is quick to draw whole, and may have no major roads to stand for it. */
    private static final int NEVER_THINNED_LINES = 3000;

    private Palette() {}

    static int rankOf(Link link) {
        return switch (link.roadClass()) {
            case MOTORWAY, TRUNK -> 0;
            case PRIMARY, SECONDARY -> 1;
            case TERTIARY -> 2;
            case RESIDENTIAL, UNCLASSIFIED -> 3;
            case SERVICE, TRACK -> 4;
            case OTHER -> link.wayId() == Link.NO_WAY ? 1 : 3;
        };
    }

    static List<Layer.Rank> ranks(int lineCount) {
        return lineCount > NEVER_THINNED_LINES
                ? RANKS
                : RANKS.stream()
                        .map(rank -> new Layer.Rank(rank.color(), rank.width(), 0))
                        .toList();
    }

    static Layer.Stroke fleet(double chance) {
        return new Layer.Stroke(FLEET, 1.5 + Math.round(15 * chance) / 2.0, "", true);
    }
}
