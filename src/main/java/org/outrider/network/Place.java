package org.outrider.network;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a trip starts or ends, as the user gave it. {@link Locator} finds it on the roads. */
public sealed interface Place {
    record AtNode(String id) implements Place {
        @Override
        public String toString() {
            return "node " + id;
        }
    }

    record AtPoint(LatLon point) implements Place {
        @Override
        public String toString() {
            return point.toString();
        }
    }

    /** Reads a node id, or {@code lat,lon}. A node id that looks like a point is taken as the node. */
    static Place parse(String text, Network network) {
        String trimmed = text.strip();
        Matcher point = Pattern.compile("([-+]?\\d+(?:\\.\\d*)?)\\s*,\\s*([-+]?\\d+(?:\\.\\d*)?)")
                .matcher(trimmed);
        if (network.findNode(trimmed).isPresent() || !point.matches()) {
            return new AtNode(trimmed);
        }
        return new AtPoint(new LatLon(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))));
    }
}
