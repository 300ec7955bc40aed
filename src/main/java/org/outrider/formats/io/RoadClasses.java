package org.outrider.formats.io;

import java.util.Locale;
import org.outrider.network.RoadClass;

/** Reads a road class from OpenStreetMap's highway tag, or from a table that borrows its values. */
public final class RoadClasses {
    private RoadClasses() {}

    public static RoadClass of(String highway) {
        return switch (highway.toLowerCase(Locale.ROOT).replace("_link", "")) {
            case "motorway", "freeway" -> RoadClass.MOTORWAY;
            case "trunk" -> RoadClass.TRUNK;
            case "primary" -> RoadClass.PRIMARY;
            case "secondary" -> RoadClass.SECONDARY;
            case "tertiary" -> RoadClass.TERTIARY;
            case "residential", "living_street" -> RoadClass.RESIDENTIAL;
            case "unclassified" -> RoadClass.UNCLASSIFIED;
            case "service" -> RoadClass.SERVICE;
            case "track" -> RoadClass.TRACK;
            default -> RoadClass.OTHER;
        };
    }
}
