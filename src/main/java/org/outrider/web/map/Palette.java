package org.outrider.web.map;

import java.util.List;
import org.outrider.network.Link;
import org.outrider.web.leaflet.Layer;

/**
 * The look of everything on the map. The hues are Okabe and Ito's, which colour-blind people can tell apart, and
 * whatever shares the screen also differs in width or pattern. The style sheets repeat them for markers and bars.
 */
public final class Palette {
    static final String FLEET = "#0072b2";
    public static final Layer.Stroke USUAL_ROUTE = new Layer.Stroke("#16202b", 2.5, "6 5", false);

    static final Layer.Stroke PIN_LINE = new Layer.Stroke("#16202b", 2, "2 3", false);
    public static final Layer.Stroke PROBE = new Layer.Stroke("#cc79a799", 15, "", false);
    static final Layer.Stroke NEXT_WAY = new Layer.Stroke(FLEET, 3, "1 6", false);
    public static final Layer.Stroke HIGHLIGHT = new Layer.Stroke("#f0e442", 17, "", false);

    /** From the mildest risk to the worst, which is drawn thin where it fills whole districts. */
    static final List<Layer.Tint> RISKS = List.of(
            new Layer.Tint("#e3c47e", 0.2, false),
            new Layer.Tint("#e69f00", 1.2, false),
            new Layer.Tint("#c44e00", 0.3, true),
            new Layer.Tint("#c44e00", 3, true));

    /** Slow, and then three steps of the chance of being closed, each darker than the last. */
    static final List<Layer.Tint> PRESENT_CHANCES = List.of(
            RISKS.get(0), RISKS.get(1), new Layer.Tint("#c44e00", 1.2, true), new Layer.Tint("#7b1f7b", 1.8, true));

    /** From the least that a sensor would save to the most. */
    static final List<Layer.Tint> WORTH = List.of(
            new Layer.Tint("#7fcdb5", 2.5, true),
            new Layer.Tint("#009e73", 6, true),
            new Layer.Tint("#00503a", 11, true));

    static final Layer.Tint SELECTED = new Layer.Tint("#f0e442", 8, true);

    /** Far darker than any risk, so that what is closed is not taken for what may close. */
    static final Layer.Tint CLOSED = new Layer.Tint("#5c0a0a", 3.5, true);

    static final String CLOSED_FILL = "#b3261e4d";
    static final Layer.Stroke CLOSED_EDGE = new Layer.Stroke("#b3261e", 2.5, "", false);

    static final String LIKELY_WATER = "#56b4e970";
    static final String RARE_WATER = "#56b4e92b";
    static final String AREA_FILL = "#56b4e930";
    static final Layer.Stroke AREA_EDGE = new Layer.Stroke("#56b4e9", 1, "", false);
    static final Layer.Stroke SKETCH_EDGE = new Layer.Stroke("#0072b2", 2, "4 4", false);

    /** The zoom from which each rank of road is named. */
    static final List<Double> NAME_ZOOMS = List.of(11.0, 12.0, 13.5, 15.0, 16.5);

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

    /** Leaves out every line that has no tint. */
    static List<Layer.Rank> hiddenRanks() {
        return RANKS.stream()
                .map(rank -> new Layer.Rank(rank.color(), rank.width(), Integer.MAX_VALUE))
                .toList();
    }

    public static Layer.Stroke fleet(double chance) {
        return new Layer.Stroke(FLEET, 1.5 + Math.round(15 * chance) / 2.0, "", true);
    }
}
