package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outrider.formats.io.Source;
import org.outrider.formats.networks.NetworkFormats;
import org.outrider.network.LatLon;
import org.outrider.network.Network;

/** Writes a small OSM map on a grid of about 111 m, where node 23 lies in row 2 and column 3. */
public final class OsmSketch {
    private final Map<Long, String> nodes = new TreeMap<>();
    private final StringBuilder rest = new StringBuilder();

    public static LatLon at(double row, double column) {
        return new LatLon(1 + row / 1000, 30 + column / 1000);
    }

    /** Tags are written as "highway=primary,name=High Street". */
    public OsmSketch way(long id, String tags, long... members) {
        Arrays.stream(members).forEach(node -> nodes.putIfAbsent(node, ""));
        String references = Arrays.stream(members)
                .mapToObj(node -> "<nd ref='" + node + "'/>")
                .collect(Collectors.joining());
        return raw("<way id='" + id + "'>" + references + tags(tags) + "</way>");
    }

    public OsmSketch street(long id, long... members) {
        return way(id, "highway=residential", members);
    }

    public OsmSketch node(long id, String tags) {
        nodes.put(id, tags(tags));
        return this;
    }

    public OsmSketch without(long node) {
        nodes.remove(node);
        return this;
    }

    /** The via member is written as "node 12" or "way 3". */
    public OsmSketch restriction(String tags, long from, String via, long to) {
        String[] middle = via.split(" ", 2);
        return raw("<relation id='" + rest.length() + "'><member type='way' ref='" + from
                + "' role='from'/><member type='"
                + middle[0] + "' ref='" + middle[1] + "' role='via'/><member type='way' ref='" + to + "' role='to'/>"
                + tags("type=restriction," + tags) + "</relation>");
    }

    public OsmSketch raw(String xml) {
        rest.append(xml).append('\n');
        return this;
    }

    private static String tags(String tags) {
        return Arrays.stream(tags.split(",", -1))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>")
                .collect(Collectors.joining());
    }

    public String xml() {
        return document(nodesXml() + rest);
    }

    public String xmlWithNodesLast() {
        return document(rest + nodesXml());
    }

    private static String document(String body) {
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + body + "</osm>\n";
    }

    private String nodesXml() {
        StringBuilder xml = new StringBuilder();
        nodes.forEach((id, tags) -> {
            long row = Math.abs(id) / 10;
            LatLon point = at((double) row, (double) (Math.abs(id) % 10));
            xml.append(String.format(
                    Locale.ROOT,
                    "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>\n",
                    id,
                    point.lat(),
                    point.lon(),
                    tags));
        });
        return xml.toString();
    }

    public ImportedNetwork read() {
        return NetworkFormats.read(
                Source.of(xml().getBytes(UTF_8), "map.osm"), ImportOptions.DEFAULT, ImportMonitor.NONE);
    }

    public Network network() {
        return read().network();
    }

    /**
     * Two banks, joined by two bridges.
     *
     * <pre>
     * 41 - 42 - 43 - 44 - 45   North Street
     * ||                  ||   West Bridge (long), East Bridge (short)
     * ||                  35
     * 11 - 12 - 13 - 14 - 15   South Street
     * </pre>
     */
    public static OsmSketch town() {
        return new OsmSketch()
                .way(1, "highway=residential,name=South Street", 11, 12, 13)
                .way(2, "highway=residential,name=South Street", 13, 14, 15)
                .way(3, "highway=residential,name=North Street", 41, 42, 43, 44, 45)
                .way(4, "highway=primary,bridge=yes,name=West Bridge", 11, 21, 41)
                .way(5, "highway=primary,name=Quay", 15, 35)
                .way(6, "highway=primary,bridge=yes,name=East Bridge", 35, 45)
                .street(7, 12, 2)
                .street(8, 42, 52);
    }
}
