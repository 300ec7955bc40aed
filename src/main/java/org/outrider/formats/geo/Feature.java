package org.outrider.formats.geo;

import java.util.List;
import java.util.Map;

/**
 * One feature of a layer, in the file's own coordinates.
 *
 * @param attributes by name in lower case, without those that have no value
 * @param polygons each a list of rings, the outer one first; a ring is x, y, x, y and so on
 * @param point x and y, or empty if the feature is not a point
 */
public record Feature(Map<String, String> attributes, List<List<double[]>> polygons, double[] point) {
    public static final double[] NO_POINT = {};

    /** The value of the first of these attributes that the feature has; empty if it has none. */
    public String firstOf(String... names) {
        for (String name : names) {
            String value = attributes.get(name);
            if (value != null) {
                return value;
            }
        }
        return "";
    }
}
