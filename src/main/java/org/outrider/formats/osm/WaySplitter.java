package org.outrider.formats.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.RoadClasses;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Node;
import org.outrider.network.Polyline;
import org.outrider.network.Structure;

/** Has GraphHopper cut the ways into edges, and makes a link of each direction that a car may drive. */
final class WaySplitter extends OSMReader {
    static final int NONE = -1;

    final BaseGraph graph;
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    private final Source source;
    private final Extract extract;
    private final List<WayPart> runs;
    private final CarRules rules;
    private final DoubleConsumer progress;

    /** Two entries for each edge: its link along the way, and its link against it. */
    private final IntArrayList linksOfEdge = new IntArrayList();

    private final Map<Long, IntArrayList> edgesOfWay = new HashMap<>();
    private final IntIntHashMap nodeOfGraphNode = new IntIntHashMap();
    private final int[] graphNodeOfPoint;
    private int currentRun = NONE;
    private int position;
    private @Nullable RuntimeException stop;

    WaySplitter(
            Source source,
            Extract extract,
            List<WayPart> runs,
            CarRules rules,
            BaseGraph graph,
            DoubleConsumer progress) {
        // Without simplification an edge has all its way's points, so counting them tells where in the way it lies.
        super(
                graph,
                rules.parsers,
                new OSMReaderConfig()
                        .setMaxWayPointDistance(0)
                        .setParseWayNames(false)
                        .setWorkerThreads(1));
        this.source = source;
        this.extract = extract;
        this.runs = runs;
        this.rules = rules;
        this.graph = graph;
        this.progress = progress;
        graphNodeOfPoint = new int[extract.nodeCount()];
        Arrays.fill(graphNodeOfPoint, NONE);
    }

    void read(Path cleanFile) throws IOException {
        try {
            setFile(cleanFile.toFile()).readGraph();
        } catch (RuntimeException e) {
            Throwable reason = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(source.name() + ": GraphHopper cannot import this map: " + reason.getMessage(), e);
        }
        if (stop != null) {
            throw stop;
        }
    }

    @Override
    protected void addEdge(int from, int to, PointList points, ReaderWay way, List<Map<String, Object>> nodeTags) {
        if (stop != null) {
            return;
        }
        super.addEdge(from, to, points, way, nodeTags);
        try {
            addLinks(from, to, (int) way.getId(), way.hasTag("gh:barrier_edge") ? 0 : points.size() - 1);
        } catch (CancellationException | InputException e) {
            // Throwing through GraphHopper would strand its reader threads, so it is left to skim the rest.
            stop = e;
        }
    }

    /** The edge advances {@code steps} of the way's nodes, or none if it stands for an obstacle. */
    private void addLinks(int from, int to, int run, int steps) {
        if (run != currentRun) {
            currentRun = run;
            position = runs.get(run).start();
            progress.accept((double) run / runs.size());
        }
        Extract.Way way = runs.get(run).way();
        EdgeIteratorState edge = graph.getEdgeIteratorState(graph.getEdges() - 1, to);
        edgesOfWay.computeIfAbsent(way.id(), id -> new IntArrayList()).add(edge.getEdge());
        List<LatLon> bends = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            bends.add(extract.position(way.nodes()[position + step]));
        }
        String id = "w" + way.id() + "." + position + (steps == 0 ? "x" : "");
        int start = node(from, way.nodes()[position]);
        position += steps;
        int end = node(to, way.nodes()[position]);
        addLink(id + "f", start, end, edge, way, bends);
        Collections.reverse(bends);
        addLink(id + "r", end, start, edge.detach(true), way, bends);
        source.checkLimit(links.size(), Limits.LINKS, "link");
    }

    /** GraphHopper doubles the node of an obstacle, so that the obstacle can be an edge. */
    private int node(int graphNode, int point) {
        if (!nodeOfGraphNode.containsKey(graphNode)) {
            boolean copy = graphNodeOfPoint[point] != NONE;
            if (!copy) {
                graphNodeOfPoint[point] = graphNode;
            }
            nodeOfGraphNode.put(graphNode, nodes.size());
            nodes.add(new Node(extract.nodeId(point) + (copy ? "x" : ""), extract.position(point), false));
        }
        return nodeOfGraphNode.get(graphNode);
    }

    private void addLink(String id, int from, int to, EdgeIteratorState edge, Extract.Way way, List<LatLon> bends) {
        double kmh = edge.get(rules.kmh);
        if (!edge.get(rules.access) || kmh <= 0) {
            linksOfEdge.add(NONE);
            return;
        }
        Structure structure = switch (edge.get(rules.environment)) {
            case BRIDGE -> Structure.BRIDGE;
            case TUNNEL -> Structure.TUNNEL;
            case FORD -> Structure.FORD;
            case FERRY -> Structure.FERRY;
            default -> Structure.ROAD;
        };
        linksOfEdge.add(links.size());
        links.add(new Link(
                id,
                from,
                to,
                edge.getDistance() / 1000 / kmh * 60,
                edge.getDistance(),
                name(way, structure),
                RoadClasses.of(way.tags().getOrDefault("highway", "").toString()),
                structure,
                !edge.get(rules.publicAccess),
                way.id(),
                Polyline.of(bends)));
    }

    /** People know a bridge or tunnel by its own name rather than by the road that it carries. */
    private static String name(Extract.Way way, Structure structure) {
        return Stream.of(structure.name().toLowerCase(Locale.ROOT) + ":name", "name", "ref")
                .map(key -> way.tags().getOrDefault(key, "").toString().strip())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .map(name -> String.join(" / ", name.split("\\s*;\\s*")))
                .orElse("");
    }

    IntArrayList edgesOf(long wayId) {
        return edgesOfWay.getOrDefault(wayId, new IntArrayList(0));
    }

    /** GraphHopper's number for an OSM node, or NONE if no edge ends there. */
    int graphNode(long osmId) {
        int point = extract.findNode(osmId);
        return point < 0 ? NONE : graphNodeOfPoint[point];
    }

    /** The link that drives an edge away from one of its ends, or NONE if that is not allowed. */
    int linkLeaving(int edge, int graphNode) {
        boolean along = graph.getEdgeIteratorState(edge, Integer.MIN_VALUE).getBaseNode() == graphNode;
        return linksOfEdge.get(2 * edge + (along ? 0 : 1));
    }
}
