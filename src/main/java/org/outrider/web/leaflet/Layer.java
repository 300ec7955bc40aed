package org.outrider.web.leaflet;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;

/** Something drawn on a {@link LeafletMap}. Tiles lie under everything else, and markers over it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Layer {
    /** Base tiles, from a URL with {z}, {x} and {y} in it. */
    @JsonTypeName("tiles")
    record Tiles(String url) implements Layer {}

    /**
     * Very many lines, which the browser fetches and caches.
     *
     * @param url answers with the bytes of a {@link LineSetEncoder}
     * @param tintOfLine from {@link LineSetEncoder#packTints}
     */
    @JsonTypeName("lineSet")
    record LineSet(String url, List<Rank> ranks, List<Tint> tints, String tintOfLine) implements Layer {}

    /** How the lines of one rank look. They are left out below {@code minZoom}. */
    record Rank(String color, double width, int minZoom) {}

    /** Overrides a rank's look. */
    record Tint(String color, double extraWidth, boolean atEveryZoom) {}

    /**
     * The names of a {@link LineSet}'s lines, as many as there is room for. They give way to base tiles.
     *
     * @param minZoomOfRank the zoom from which the lines of each rank are named
     */
    @JsonTypeName("names")
    record Names(String url, List<Double> minZoomOfRank) implements Layer {}

    /** Filled shapes, each a list of rings. A point is inside a shape if an odd number of its rings surround it. */
    @JsonTypeName("areas")
    record Areas(List<List<List<Point>>> areas, String fill, Stroke edge) implements Layer {}

    /** Later lines lie over earlier ones. */
    @JsonTypeName("lines")
    record Lines(List<Line> lines) implements Layer {}

    record Line(List<List<Point>> paths, Stroke stroke) {}

    /**
     * A pen.
     *
     * @param dashes an SVG dash array, or empty for a solid line
     * @param cased whether a white edge sets the line off from what is under it
     */
    record Stroke(String color, double width, String dashes, boolean cased) {}

    @JsonTypeName("markers")
    record Markers(List<Marker> markers) implements Layer {}
}
