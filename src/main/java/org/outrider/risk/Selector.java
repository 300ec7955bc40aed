package org.outrider.risk;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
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
            // Sorted, so that a study is written the same way every time.
            classes = Collections.unmodifiableSet(new TreeSet<>(classes));
            structures = Collections.unmodifiableSet(new TreeSet<>(structures));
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

        /** Tests whether a line touches any of the polygons. */
        public Predicate<List<LatLon>> reach() {
            return Selections.reachOf(polygons);
        }
    }

    /**
     * Roads that each bring states of their own, from observations. The rule's states and grouping are not used.
     *
     * @param scenarios kinds of day, which name each road by its number from 1; empty if the roads vary on their own
     */
    record Observed(List<ObservedRoad> roads, List<Scenario> scenarios) implements Selector {
        public Observed {
            roads = List.copyOf(roads);
            scenarios = List.copyOf(scenarios);
        }

        public Observed(List<ObservedRoad> roads) {
            this(roads, List.of());
        }
    }

    /**
     * The roads of the causes that some scenarios name. It makes no cause, but sets the chances of those from the network
     * and from other rules, wherever it stands among them. The rule's states and grouping are not used.
     */
    record Scenarios(List<Scenario> scenarios) implements Selector {
        public Scenarios {
            scenarios = List.copyOf(scenarios);
            ScenarioSets.check(scenarios);
        }
    }

    /** One cause over exactly these links, which run one way. A fixed time is the time over all of them. */
    record ObservedRoad(List<String> links, List<State> states) {
        public ObservedRoad {
            links = List.copyOf(links);
            states = List.copyOf(states);
            if (links.isEmpty()) {
                throw new InputException("An observed road needs at least one link.");
            }
            Chances.checked(states.stream().map(State::chance).toList(), "link " + links.get(0));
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

        /** Whether it is over two cells from corner to corner, and so is cut when a rule groups by cell. */
        public boolean isLarge() {
            return Cells.diagonalMeters(rings.stream().flatMap(List::stream)) > 2 * Cells.METERS;
        }
    }
}
