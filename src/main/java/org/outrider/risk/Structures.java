package org.outrider.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.outrider.network.DisjointSets;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.network.Structure;

/** Finds whole bridges, tunnels and fords: all their pieces, and both carriageways of a divided road. */
final class Structures {
    /** Carriageways this close are taken to share piers or a bore, or at least the hazard that reaches them. */
    private static final double TWIN_METERS = 40;

    private final Network network;
    private final DisjointSets wholes;
    private final Map<Integer, Double> spanByWhole = new HashMap<>();

    Structures(Network network) {
        this.network = network;
        wholes = new DisjointSets(network.linkCount());
        int[] links = IntStream.range(0, network.linkCount())
                .filter(link -> network.link(link).structure() != Structure.ROAD)
                .toArray();
        for (int link : links) {
            joinAt(link, network.link(link).from());
            joinAt(link, network.link(link).to());
            if (network.hasCoordinates() && network.roads().opposite(link) == Roads.NONE) {
                joinTwins(link);
            }
        }
        measure(links);
    }

    /** A number shared by all the links of one structure: the lowest of their indices. */
    int wholeOf(int link) {
        return wholes.find(link);
    }

    /** The distance from end to end of the link's structure. */
    double spanMeters(int link) {
        return spanByWhole.getOrDefault(wholeOf(link), 0.0);
    }

    private void joinAt(int link, int node) {
        IntStream.concat(
                        Arrays.stream(network.outgoing().of(node)),
                        Arrays.stream(network.incoming().of(node)))
                .filter(other ->
                        network.link(other).structure() == network.link(link).structure())
                .forEach(other -> wholes.join(link, other));
    }

    private void joinTwins(int index) {
        Link link = network.link(index);
        LatLon start = network.getPosition(link.from());
        LatLon end = network.getPosition(link.to());
        for (int candidate : network.spatialIndex().linksAround(start, TWIN_METERS)) {
            Link other = network.link(candidate);
            if (other.structure() == link.structure()
                    && other.roadClass() == link.roadClass()
                    && network.roads().opposite(candidate) == Roads.NONE
                    && runsAgainst(start, end, network.getPosition(other.from()), network.getPosition(other.to()))
                    && network.spatialIndex().metersTo(candidate, start) <= TWIN_METERS) {
                wholes.join(index, candidate);
            }
        }
    }

    private static boolean runsAgainst(LatLon start, LatLon end, LatLon otherStart, LatLon otherEnd) {
        return Math.cos(bearing(start, end) - bearing(otherStart, otherEnd)) < -0.9;
    }

    private static double bearing(LatLon start, LatLon end) {
        return Math.atan2((end.lon() - start.lon()) * Math.cos(Math.toRadians(start.lat())), end.lat() - start.lat());
    }

    private void measure(int[] links) {
        Map<Integer, Envelope> boxes = new HashMap<>();
        for (int link : links) {
            spanByWhole.merge(wholeOf(link), network.link(link).meters(), Math::max);
            for (LatLon point : network.hasCoordinates() ? network.getShape(link) : List.<LatLon>of()) {
                boxes.computeIfAbsent(wholeOf(link), whole -> new Envelope()).expandToInclude(point.lon(), point.lat());
            }
        }
        boxes.forEach((whole, box) -> spanByWhole.put(
                whole, new LatLon(box.getMinY(), box.getMinX()).metersTo(new LatLon(box.getMaxY(), box.getMaxX()))));
    }
}
