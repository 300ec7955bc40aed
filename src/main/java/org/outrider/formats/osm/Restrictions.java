package org.outrider.formats.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.osm.OSMRestrictionConverter;
import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.reader.osm.RestrictionTopology;
import com.graphhopper.reader.osm.RestrictionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outrider.formats.io.Import;
import org.outrider.formats.io.Words;
import org.outrider.network.Adjacency;
import org.outrider.network.BannedTurn;
import org.outrider.network.Network;

/**
 * Turns OSM turn restrictions, as GraphHopper reads them, into banned turns.
 *
 * <p>GraphHopper obeys a restriction over several roads by copying their edges. Copies would show up as extra roads
 * with risks of their own, so such a restriction is kept only where one banned turn says exactly the same.
 */
final class Restrictions {
    private final RoadGraph roads;
    private final Network network;
    private final RestrictionTagParser tagParser = new RestrictionTagParser(List.of("motorcar", "motor_vehicle"), null);
    private final Set<BannedTurn> turns = new HashSet<>();
    private int obeyed;
    private int notObeyed;
    private int broken;
    private int irrelevant;

    private Restrictions(RoadGraph roads, Network network) {
        this.roads = roads;
        this.network = network;
    }

    static List<BannedTurn> convert(List<ReaderRelation> relations, RoadGraph roads, Network network, Import job) {
        Restrictions restrictions = new Restrictions(roads, network);
        relations.forEach(restrictions::add);
        restrictions.report(job);
        return restrictions.turns.stream()
                .sorted(Comparator.comparingInt(BannedTurn::fromLink).thenComparingInt(BannedTurn::toLink))
                .toList();
    }

    private void report(Import job) {
        if (obeyed > 0) {
            job.kept(Words.count(obeyed, "turn restriction") + ".");
        } else if (notObeyed == 0) {
            job.assumed("The map has no turn restrictions for cars, so every turn is allowed.");
        }
        job.dropped(
                irrelevant,
                "turn restriction",
                "for other vehicles, certain hours, or roads that are not on this map.");
        job.dropped(broken, "turn restriction", "with missing or mismatched parts.");
        if (notObeyed > 0) {
            job.warn("Routes may break " + Words.count(notObeyed, "turn restriction") + " spanning several junctions,"
                    + " such as a ban on U-turns across a divided road.");
        }
    }

    private void add(ReaderRelation relation) {
        try {
            RestrictionTagParser.Result rule = tagParser.parseRestrictionTags(relation.getTags());
            if (rule == null) {
                throw OSMRestrictionException.withoutWarning();
            }
            RestrictionTopology topology = topology(relation);
            OSMRestrictionConverter.checkIfTopologyIsCompatibleWithRestriction(topology, rule.getRestriction());
            boolean whole = true;
            for (int from : topology.getFromEdges().toArray()) {
                for (int to : topology.getToEdges().toArray()) {
                    List<Integer> path = path(from, topology, to);
                    whole &= rule.getRestrictionType() == RestrictionType.ONLY ? allowOnly(path) : ban(path);
                }
            }
            obeyed += whole ? 1 : 0;
            notObeyed += whole ? 0 : 1;
        } catch (OSMRestrictionException e) {
            irrelevant += e.isWithoutWarning() ? 1 : 0;
            broken += e.isWithoutWarning() ? 0 : 1;
        } catch (IllegalArgumentException | IllegalStateException e) {
            broken++;
        }
    }

    private RestrictionTopology topology(ReaderRelation original) throws OSMRestrictionException {
        // GraphHopper takes a negative via id, as JOSM writes them, to mean that there is none.
        ReaderRelation relation = new ReaderRelation(0);
        relation.setTags(original.getTags());
        for (ReaderRelation.Member member : original.getMembers()) {
            long ref = member.getRef();
            if (member.getType() == ReaderElement.Type.NODE && member.getRole().equals("via")) {
                ref = roads.graphNode(ref);
                if (ref == RoadGraph.NONE) {
                    throw OSMRestrictionException.withoutWarning();
                }
                relation.setTag("graphhopper:via_node", (int) ref);
            }
            relation.add(new ReaderRelation.Member(member.getType(), ref, member.getRole()));
        }
        return OSMRestrictionConverter.buildRestrictionTopologyForGraph(
                        roads.graph, relation, way -> roads.edgesOf(way).iterator())
                .second;
    }

    /** The links from first to last. A link is NONE where the path runs against a one-way street. */
    private List<Integer> path(int fromEdge, RestrictionTopology topology, int toEdge) {
        int[] junctions = topology.getViaNodes().toArray();
        List<Integer> path = new ArrayList<>();
        path.add(roads.linkLeaving(fromEdge, roads.graph.getOtherNode(fromEdge, junctions[0])));
        for (int at = 0; at < junctions.length; at++) {
            path.add(roads.linkLeaving(
                    at == junctions.length - 1 ? toEdge : topology.getViaEdges().get(at), junctions[at]));
        }
        return path;
    }

    /** Bans every way of leaving the path, and returns whether all of them could be banned. */
    private boolean allowOnly(List<Integer> path) throws OSMRestrictionException {
        if (path.get(0) == RoadGraph.NONE) {
            return true;
        }
        if (path.contains(RoadGraph.NONE)) {
            throw new OSMRestrictionException("leads into a road that cannot be entered");
        }
        boolean whole = true;
        for (int at = 1; at < path.size(); at++) {
            for (int exit : network.outgoing().of(network.link(path.get(at)).from())) {
                if (exit != path.get(at) && (at == 1 || exit != network.roads().opposite(path.get(at - 1)))) {
                    List<Integer> detour = new ArrayList<>(path.subList(0, at));
                    detour.add(exit);
                    whole &= ban(detour);
                }
            }
        }
        return whole;
    }

    /**
     * A turn stands for the whole path if whoever makes it must have come along the path and must go on along it,
     * short of turning round in the road.
     */
    private boolean ban(List<Integer> path) {
        if (path.contains(RoadGraph.NONE)) {
            return true;
        }
        int turn = 0;
        while (turn < path.size() - 2
                && isOnlyChoice(
                        path.get(turn + 1),
                        network.incoming(),
                        network.link(path.get(turn + 1)).from())) {
            turn++;
        }
        for (int at = turn + 1; at < path.size() - 1; at++) {
            if (!isOnlyChoice(
                    path.get(at), network.outgoing(), network.link(path.get(at)).to())) {
                return false;
            }
        }
        turns.add(new BannedTurn(path.get(turn), path.get(turn + 1)));
        return true;
    }

    private boolean isOnlyChoice(int link, Adjacency neighbours, int node) {
        return Arrays.stream(neighbours.of(node))
                        .filter(other -> other != network.roads().opposite(link))
                        .count()
                == 1;
    }
}
