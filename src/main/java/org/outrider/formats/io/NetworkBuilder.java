package org.outrider.formats.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.network.BannedTurn;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.report.Words;

/** Collects the links of a file whose nodes are known by text ids. */
public final class NetworkBuilder {
    private final Source source;
    private final Map<String, Integer> nodeIndices = new HashMap<>();
    private final List<String> nodeIds = new ArrayList<>();
    private final List<@Nullable LatLon> positions = new ArrayList<>();
    private final BitSet zones = new BitSet();
    private final List<Link> links = new ArrayList<>();
    private final List<BannedTurn> bannedTurns = new ArrayList<>();
    private long pointCount;
    private long turnLinks;
    private long textChars;

    public NetworkBuilder(Source source) {
        this.source = source;
    }

    /** The index of a node, which is added if it is new. */
    public int node(String id) {
        return nodeIndices.computeIfAbsent(id, added -> {
            countText(id);
            nodeIds.add(id);
            positions.add(null);
            return nodeIds.size() - 1;
        });
    }

    /** In the order of their indices. */
    public List<String> nodeIds() {
        return nodeIds;
    }

    public void place(int node, LatLon position) {
        positions.set(node, position);
    }

    /** Routes may start or end at a zone but never pass through it. */
    public void markZone(int node) {
        zones.set(node);
    }

    /** Readers call this before they keep the points of a line. */
    public void countPoints(int count) {
        pointCount += count;
        source.checkLimit(pointCount, 2L * Limits.ROAD_POINTS, "road point");
    }

    /** Readers call this for each id or name that they keep. Those of nodes are counted here. */
    public void countText(String text) {
        textChars += text.length();
        if (textChars > Limits.TEXT_CHARS) {
            throw source.error("Its ids and names come to more than the limit of "
                    + Words.count(Limits.TEXT_CHARS, "character") + ". Shorten them, or leave the names out.");
        }
    }

    public void add(Link link) {
        links.add(link);
        source.checkLimit(links.size(), Limits.LINKS, "link");
    }

    public void ban(BannedTurn turn) {
        bannedTurns.add(turn);
        turnLinks += turn.links().size();
        source.checkLimit(turnLinks, Limits.TURN_LINKS, "banned-turn link");
    }

    public Network build(ImportContext job) {
        if (links.isEmpty()) {
            throw source.error("It has no links that a car can use.");
        }
        List<String> unplaced = IntStream.range(0, nodeIds.size())
                .filter(node -> positions.get(node) == null)
                .mapToObj(nodeIds::get)
                .toList();
        if (unplaced.isEmpty()) {
            links.replaceAll(link -> link.meters() > 0 ? link : link.withMeters(drawnMeters(link)));
        } else if (unplaced.size() < nodeIds.size()) {
            throw source.error("There are no coordinates for " + Words.count(unplaced.size(), "node") + ": "
                    + Words.some(unplaced) + ". Give them for every node, or for none.");
        }
        job.kept(Words.count(links.size(), "directed link") + " between " + Words.count(nodeIds.size(), "node") + ".");
        Ids.warnOfLookalikes(nodeIds, "node", job);
        if (!zones.isEmpty()) {
            job.kept(Words.count(zones.cardinality(), "zone") + ", which routes never pass through.");
        }
        List<Node> nodes = IntStream.range(0, nodeIds.size())
                .mapToObj(node -> new Node(nodeIds.get(node), positions.get(node), zones.get(node)))
                .toList();
        return new Network(nodes, links, bannedTurns);
    }

    private double drawnMeters(Link link) {
        List<LatLon> line = new ArrayList<>(link.bends());
        line.add(0, positions.get(link.from()));
        line.add(positions.get(link.to()));
        return LatLon.metersAlong(line);
    }
}
