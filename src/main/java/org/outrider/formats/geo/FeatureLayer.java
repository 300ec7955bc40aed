package org.outrider.formats.geo;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.outrider.formats.io.Ids;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;

/** The features of one file. The readers fill it, and it holds them to the limits. */
public final class FeatureLayer {
    private static final int MAX_ATTRIBUTES = 1000;
    private static final int MAX_VALUES = 4_000_000;
    private static final int MAX_DISTINCT_VALUES = 600_000;
    private static final int MAX_VALUE_CHARS = 100;
    private static final int MAX_RINGS = 500_000;

    /** FEMA's layers write -9999 for no value. */
    private static final Pattern NO_VALUE = Pattern.compile("|-9999(\\.0*)?");

    public final Source source;
    private final List<Feature> features = new ArrayList<>();
    private final Map<String, String> attributeNames = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final String wantedName;
    private String crs = "";
    private long pointCount;
    private long ringCount;
    private long valueCount;

    public FeatureLayer(Source source) {
        this(source, "");
    }

    public FeatureLayer(Source source, String wantedName) {
        this.source = source;
        this.wantedName = wantedName;
    }

    /** Which layer to read from a file that has several; empty if the user has not said. */
    public String wantedName() {
        return wantedName;
    }

    public static RuntimeException notALayer(Source source) {
        return source.error(
                "This is not a map layer. Outrider reads GeoJSON, GeoPackage, KML, KMZ and zipped shapefiles.");
    }

    public List<Feature> features() {
        return features;
    }

    /** As the file first spells them. */
    public List<String> attributeNames() {
        return List.copyOf(attributeNames.values());
    }

    /** The system that the user states, or else the file. A layer that states none is in longitude and latitude. */
    public Projection projection(ImportContext job) {
        return Projection.stated(crs, source, job).orElse(Projection.NONE);
    }

    /** How an attribute's name is looked up. */
    public static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** A value as it is compared and shown: 2 and 2.0 are the same. Empty for no value. */
    public static String value(String text) {
        String bare = text.strip();
        String kept =
                Normalizer.normalize(bare.substring(0, Math.min(bare.length(), MAX_VALUE_CHARS)), Normalizer.Form.NFC);
        return NO_VALUE.matcher(kept).matches() ? "" : Ids.whole(kept);
    }

    /** What the file says of its coordinate system, or empty. */
    public String crs() {
        return crs;
    }

    public void crs(String definition) {
        crs = definition;
    }

    public void put(Map<String, String> attributes, String name, String text) {
        String value = value(text);
        if (!value.isEmpty() && !name.isBlank()) {
            String shortName = name.substring(0, Math.min(name.length(), MAX_VALUE_CHARS));
            attributeNames.putIfAbsent(key(shortName), shortName.strip());
            attributes.put(shared(key(shortName)), shared(value));
            source.checkLimit(attributeNames.size(), MAX_ATTRIBUTES, "attribute");
            source.checkLimit(++valueCount, MAX_VALUES, "attribute value");
        }
    }

    private String shared(String text) {
        source.checkLimit(texts.size(), MAX_DISTINCT_VALUES, "different attribute value");
        return texts.computeIfAbsent(text, added -> added);
    }

    /** Readers call these before they take the memory. */
    public void countPoints(long count) {
        pointCount += count;
        source.checkLimit(pointCount, Limits.LAYER_POINTS, "corner");
    }

    public void countRing() {
        source.checkLimit(++ringCount, MAX_RINGS, "ring");
    }

    public void add(Map<String, String> attributes, List<List<double[]>> polygons, double[] point) {
        features.add(new Feature(Map.copyOf(attributes), List.copyOf(polygons), point));
        source.checkLimit(features.size(), Limits.LAYER_FEATURES, "feature");
    }
}
