package org.outrider.formats.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.graphhopper.reader.ReaderRelation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.network.LatLon;
import org.outrider.report.Words;

/** The drivable part of an OSM file. It is read in two passes, so the order of the file's elements does not matter. */
final class Extract {
    private static final int MISSING = Integer.MIN_VALUE;
    private static final int USED_NODE_BITS = 27;

    /** Tags that bear on a car's access or speed, or on what a road is called. */
    private static final Pattern USEFUL_KEY = Pattern.compile("name|ref|(bridge|tunnel)(:name)?|highway|route|ferry"
            + "|shuttle_train|duration|service|tracktype|surface|impassable|status|junction|oneway|ford|foot|bicycle"
            + "|hgv|barrier|locked|(access|vehicle|motor_vehicle|motorcar|maxspeed)(:.*)?");

    record Way(long id, int[] nodes, Map<String, Object> tags) {}

    /** By id, so that the result does not depend on the file's order. */
    final Map<Long, Way> ways = new TreeMap<>();

    final List<ReaderRelation> restrictions = new ArrayList<>();
    final Map<Integer, Map<String, Object>> obstacles = new HashMap<>();

    private final Source source;
    private final CarRules rules;
    private final LongIntHashMap nodeIndices = new LongIntHashMap();
    private final LongArrayList nodeIds = new LongArrayList();
    private final Map<Map<String, Object>, Map<String, Object>> distinctTags = new HashMap<>();

    /** A hash of each node that any way uses. Collisions can only hide stray nodes, never invent them. */
    private final BitSet usedNodes = new BitSet();

    private int[] lats = new int[0];
    private int[] lons = new int[0];
    private long wayCount;
    private long pathCount;
    private long pointCount;
    private long deletedCount;
    private long nodeCount;
    private long strayNodeCount;
    private boolean endedOnFullBlock;

    Extract(Source source, CarRules rules, ImportContext job) throws IOException {
        this.source = source;
        this.rules = rules;
        read(job.stage("Reading the roads", 0, 0.25), new WayPass());
        if (wayCount == 0) {
            throw source.error("The map has no roads, nor any other ways. The download may have been cut short.");
        }
        if (ways.isEmpty()) {
            throw source.error("The map has no roads that a car can use"
                    + (pathCount > 0
                            ? ", only " + Words.count(pathCount, "path") + " for walking, cycling or other traffic."
                            : "."));
        }
        lats = new int[nodeIds.size()];
        lons = new int[nodeIds.size()];
        Arrays.fill(lats, MISSING);
        read(job.stage("Reading the points", 0.25, 0.5), new NodePass());
        report(job);
    }

    private void read(DoubleConsumer progress, OsmSink sink) throws IOException {
        if (Content.of(source) == Content.PBF) {
            OsmPbf.read(source, progress, sink);
        } else {
            OsmXml.read(source, progress, sink);
        }
    }

    private void report(ImportContext job) {
        job.dropped(pathCount, "way", "closed to cars, such as footpaths.");
        job.dropped(deletedCount, "element", "marked as deleted.");
        long clipped = ways.values().stream()
                .filter(way -> !Arrays.stream(way.nodes()).allMatch(this::hasPosition))
                .count();
        if (clipped > 0) {
            job.warn("The file lacks points of " + Words.count(clipped, "road") + " out of " + ways.size()
                    + ", so those parts are left out. That is normal at the edge of a clipped extract; elsewhere it"
                    + " means the download was cut short.");
        }
        // A sorted file lists its nodes first, so one that is cut among its ways leaves nodes that nothing uses.
        if (strayNodeCount > 100 && strayNodeCount > nodeCount / 50) {
            job.warn(Words.count(strayNodeCount, "point") + " out of " + nodeCount
                    + " belong to no way. The download may have been cut short, in which case roads are missing.");
        } else if (endedOnFullBlock) {
            job.warn("The file ends on a full block, which a whole one seldom does. The download may have been cut"
                    + " short, in which case roads or turn restrictions are missing.");
        }
    }

    int nodeCount() {
        return nodeIds.size();
    }

    /** Negative if no road uses the node. */
    int findNode(long id) {
        return nodeIndices.getOrDefault(id, -1);
    }

    long nodeId(int node) {
        return nodeIds.get(node);
    }

    boolean hasPosition(int node) {
        return lats[node] != MISSING;
    }

    LatLon position(int node) {
        return new LatLon(lats[node] / 1e7, lons[node] / 1e7);
    }

    private static int hash(long nodeId) {
        return (int) ((nodeId * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - USED_NODE_BITS));
    }

    private Map<String, Object> useful(Map<String, Object> tags) {
        tags.keySet().removeIf(key -> !USEFUL_KEY.matcher(key).matches());
        tags.replaceAll((key, value) ->
                value.toString().substring(0, Math.min(value.toString().length(), Limits.NAME_CHARS)));
        return distinctTags.computeIfAbsent(Map.copyOf(tags), Function.identity());
    }

    private final class WayPass implements OsmSink {
        @Override
        public boolean wantsNodes() {
            return false;
        }

        /** Overpass lists a way again without its tags. That copy is not drivable, so the tagged one stands. */
        @Override
        public void way(long id, long[] nodes, Map<String, Object> tags) {
            wayCount++;
            for (long node : nodes) {
                usedNodes.set(hash(node));
            }
            if (rules.isDrivable(tags)) {
                pointCount += nodes.length;
                source.checkLimit(pointCount, Limits.ROAD_POINTS, "road point");
                ways.put(id, new Way(id, indices(nodes), useful(tags)));
                source.checkLimit(ways.size(), Limits.LINKS, "link");
            } else if (tags.containsKey("highway")) {
                pathCount++;
            }
        }

        private int[] indices(long[] nodes) {
            IntArrayList indices = new IntArrayList(nodes.length);
            for (int at = 0; at < nodes.length; at++) {
                if (!nodeIndices.containsKey(nodes[at])) {
                    nodeIndices.put(nodes[at], nodeIds.size());
                    nodeIds.add(nodes[at]);
                }
                if (at == 0 || nodes[at] != nodes[at - 1]) {
                    indices.add(nodeIndices.get(nodes[at]));
                }
            }
            return indices.toArray();
        }

        @Override
        public void relation(ReaderRelation relation) {
            if (relation.hasTag("type", "restriction")) {
                restrictions.add(relation);
                pointCount += relation.getMembers().size();
                source.checkLimit(pointCount, Limits.ROAD_POINTS, "road point");
                source.checkLimit(restrictions.size(), Limits.LINKS / 5, "turn restriction");
            }
        }

        @Override
        public void deleted() {
            deletedCount++;
        }

        @Override
        public void endedOnFullBlock() {
            endedOnFullBlock = true;
        }
    }

    private final class NodePass implements OsmSink {
        @Override
        public boolean wantsNodes() {
            return true;
        }

        @Override
        public void node(long id, double lat, double lon, Map<String, Object> tags) {
            nodeCount++;
            int node = findNode(id);
            if (node >= 0) {
                lats[node] = (int) Math.round(lat * 1e7);
                lons[node] = (int) Math.round(lon * 1e7);
                if (rules.isObstacle(tags)) {
                    obstacles.put(node, useful(tags));
                    source.checkLimit(obstacles.size(), Limits.LINKS, "link");
                }
            } else if (tags.isEmpty() && !usedNodes.get(hash(id))) {
                strayNodeCount++;
            }
        }
    }
}
