package org.outrider.study.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Pieces;
import org.outrider.network.Place;

/** Suggests a trip that can be driven on a network that nobody has looked at yet. */
final class FirstTrip {
    /** The share of the junctions that lie beyond each end of the trip. */
    private static final double OUTSKIRTS = 0.2;

    private FirstTrip() {}

    static Trip across(Network network, int vehicles) {
        Pieces pieces = new Pieces(network, Access.DEFAULT);
        if (!network.hasCoordinates() || pieces.largestSize() < 2) {
            int origin = network.link(0).from();
            return Trip.of(
                    new Place.AtNode(network.node(origin).id()),
                    new Place.AtNode(network.node(furthestFrom(network, origin)).id()),
                    vehicles);
        }
        int largest = IntStream.range(0, pieces.count())
                .filter(piece -> pieces.size(piece) == pieces.largestSize())
                .findFirst()
                .orElseThrow();
        List<LatLon> junctions = IntStream.range(0, network.nodeCount())
                .filter(node -> pieces.of(node) == largest)
                .mapToObj(network::getPosition)
                .toList();
        double[] lats = junctions.stream().mapToDouble(LatLon::lat).sorted().toArray();
        double[] lons = junctions.stream().mapToDouble(LatLon::lon).sorted().toArray();
        int low = (int) (OUTSKIRTS * junctions.size());
        int high = junctions.size() - 1 - low;
        LatLon origin = nearest(junctions.stream(), new LatLon(lats[high], lons[low]));
        LatLon destination =
                nearest(junctions.stream().filter(other -> !other.equals(origin)), new LatLon(lats[low], lons[high]));
        return Trip.of(new Place.AtPoint(origin), new Place.AtPoint(destination), vehicles);
    }

    private static LatLon nearest(Stream<LatLon> points, LatLon target) {
        return points.min(Comparator.comparingDouble(target::metersTo)).orElse(target);
    }

    /** By the number of links, and never through a zone. */
    private static int furthestFrom(Network network, int origin) {
        List<Integer> reached = new ArrayList<>(List.of(origin));
        Set<Integer> seen = new HashSet<>(reached);
        for (int at = 0; at < reached.size(); at++) {
            if (at == 0 || !network.node(reached.get(at)).zone()) {
                for (int link : network.outgoing().of(reached.get(at))) {
                    if (seen.add(network.link(link).to())) {
                        reached.add(network.link(link).to());
                    }
                }
            }
        }
        return reached.get(reached.size() - 1);
    }
}
