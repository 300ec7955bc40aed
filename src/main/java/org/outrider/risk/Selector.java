package org.outrider.risk;

import java.util.List;
import java.util.Set;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;

/** Which roads a rule is about. */
public sealed interface Selector {
    /** Roads picked one by one. Each link id stands for its whole road, from junction to junction. */
    record Links(List<String> ids) implements Selector {
        public Links {
            ids = List.copyOf(ids);
        }
    }

    /** The roads with this name, whatever its letter case. */
    record Street(String name) implements Selector {}

    /**
     * Roads by kind. An empty set allows every value.
     *
     * @param minSpanMeters leaves out the bridges, tunnels and fords that are shorter than this from end to end
     */
    record Kinds(Set<RoadClass> classes, Set<Structure> structures, double minSpanMeters) implements Selector {
        public static final Kinds ALL = new Kinds(Set.of(), Set.of(), 0);

        public Kinds {
            classes = Set.copyOf(classes);
            structures = Set.copyOf(structures);
        }
    }

    /**
     * The roads that touch any of these polygons.
     *
     * @param bridgesStayDry leaves out bridges, which pass over what the polygon describes
     */
    record Area(List<Polygon> polygons, boolean bridgesStayDry) implements Selector {
        public Area {
            polygons = List.copyOf(polygons);
        }
    }

    /**
     * A named area, perhaps in several parts. A point is inside if an odd number of the rings surround it, so holes
     * need no marking.
     */
    record Polygon(String name, List<List<LatLon>> rings) {
        public Polygon {
            rings = rings.stream().<List<LatLon>>map(List::copyOf).toList();
            if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
                throw new InputException("An area needs at least three corners.");
            }
        }
    }
}
