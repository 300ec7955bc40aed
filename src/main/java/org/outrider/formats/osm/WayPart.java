package org.outrider.formats.osm;

import java.util.ArrayList;
import java.util.List;

/**
 * An unbroken part of a way: all of it, unless the file lacks some of its nodes.
 *
 * @param start the position in the way of its first node
 * @param end one past the position of its last
 */
record WayPart(Extract.Way way, int start, int end) {
    static List<WayPart> allOf(Extract extract) {
        List<WayPart> runs = new ArrayList<>();
        for (Extract.Way way : extract.ways.values()) {
            int start = 0;
            for (int at = 0; at <= way.nodes().length; at++) {
                if (at == way.nodes().length || !extract.hasPosition(way.nodes()[at])) {
                    if (at - start > 1) {
                        runs.add(new WayPart(way, start, at));
                    }
                    start = at + 1;
                }
            }
        }
        return runs;
    }
}
