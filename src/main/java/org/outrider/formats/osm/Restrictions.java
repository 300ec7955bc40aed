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
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.network.BannedTurn;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.report.Words;

/**
 * Turns OSM turn restrictions, as GraphHopper reads them, into banned turns.
 *
 * <p>GraphHopper obeys a restriction over several roads by copying their edges. Copies would show up as extra roads
 * with risks of their own, so only its reading of the restriction is used.
 */
final class Restrictions {
    private final WaySplitter roads;
    private final Network network;
    private final RestrictionTagParser tagParser = new RestrictionTagParser(List.of("motorcar", "motor_vehicle"), null);
    private final Source source;
    private final Set<BannedTurn> turns = new HashSet<>();
    private long turnLinks;
    private int obeyed;
    private int tooLong;
    private int broken;
    private int irrelevant;

    private Restrictions(Source source, WaySplitter roads, Network network) {
        this.source = source;
        this.roads = roads;
        this.network = network;
    }

    static List<BannedTurn> convert(
            Source source, List<ReaderRelation> relations, WaySplitter roads, Network network, ImportContext job) {
        Restrictions restrictions = new Restrictions(source, roads, network);
        relations.forEach(restrictions::add);
        restrictions.report(job);
        return restrictions.turns.stream()
                .sorted(Comparator.comparing(turn -> turn.links().toArray(Integer[]::new), Arrays::compare))
                .toList();
    }

    private void report(ImportContext job) {
        if (obeyed > 0) {
            job.kept(Words.count(obeyed, "turn restriction") + ".");
        } else if (tooLong == 0) {
            job.assumed("The map has no turn restrictions for cars, so every turn is allowed.");
        }
        job.dropped(
                irrelevant,
                "turn restriction",
                "for other vehicles, certain hours, or roads that are not on this map.");
        job.dropped(broken, "turn restriction", "with missing or mismatched parts.");
        if (tooLong > 0) {
            job.warn("Routes may break " + Words.count(tooLong, "turn restriction") + " of more than "
                    + BannedTurn.MAX_LINKS + " links.");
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
            if (topology.getViaNodes().size() >= BannedTurn.MAX_LINKS) {
                tooLong++;
                return;
            }
            for (int from : topology.getFromEdges().toArray()) {
                for (int to : topology.getToEdges().toArray()) {
                    if (rule.getRestrictionType() == RestrictionType.ONLY) {
                        allowOnly(path(from, topology, to));
                    } else {
                        forbid(path(from, topology, to));
                    }
                }
            }
            obeyed++;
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
                if (ref == WaySplitter.NONE) {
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

    /** Bans every way of leaving the path. */
    private void allowOnly(List<Integer> path) throws OSMRestrictionException {
        if (path.get(0) == WaySplitter.NONE) {
            return;
        }
        if (path.contains(WaySplitter.NONE)) {
            throw new OSMRestrictionException("leads into a road that cannot be entered");
        }
        for (int at = 1; at < path.size(); at++) {
            for (int exit : network.outgoing().of(network.link(path.get(at)).from())) {
                if (exit != path.get(at)) {
                    ban(path.subList(0, at), exit);
                }
            }
        }
    }

    /** Also bans turning round partway, or a route would dodge the ban by crossing the junction three times. */
    private void forbid(List<Integer> path) {
        if (path.contains(WaySplitter.NONE)) {
            return;
        }
        int last = path.size() - 1;
        ban(path.subList(0, last), path.get(last));
        for (int at = 1; at < last; at++) {
            int back = network.roads().opposite(path.get(at));
            if (back != Roads.NONE) {
                ban(path.subList(0, at + 1), back);
            }
        }
    }

    private void ban(List<Integer> before, int exit) {
        List<Integer> links = new ArrayList<>(before);
        links.add(exit);
        turnLinks += turns.add(new BannedTurn(links)) ? links.size() : 0;
        source.checkLimit(turnLinks, Limits.TURN_LINKS, "banned-turn link");
    }
}
