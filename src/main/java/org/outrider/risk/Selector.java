package org.outrider.risk;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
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

    /**
     * The roads under water in depth rasters, each of which is a scenario. The rule's states and grouping are not used.
     *
     * @param links the ids of those that are wet in some flood, bridges among them
     * @param errorMeters the standard deviation of a depth's error, which neighbouring roads share
     * @param minutesLost what a road costs once it is too deep to drive
     * @param grid the cells of the floods' pictures; null if they have none
     */
    record Depths(
            List<String> links,
            List<Flood> floods,
            double errorMeters,
            boolean bridgesStayDry,
            double minutesLost,
            @Nullable WaterGrid grid)
            implements Selector {
        private static final double MAX_ERROR_METERS = 5;

        public Depths {
            links = List.copyOf(links);
            floods = List.copyOf(floods);
            Chances.summingToOne(floods.stream().map(Flood::chance).toList(), "the depth rasters");
            Cost.requireMinutes(minutesLost, "The time lost at a flooded road");
            if (!(errorMeters >= 0 && errorMeters <= MAX_ERROR_METERS)) {
                throw new InputException("The error of a depth must be from 0 to 5 metres, not " + errorMeters + ".");
            }
            int count = links.size();
            if (Set.copyOf(links).size() < count
                    || floods.stream().anyMatch(flood -> flood.millimeters().size() != count)) {
                throw new InputException("Each flood needs one depth for each link, and no link may be listed twice.");
            }
        }

        /** Whether the water under a link is on it. A ferry floats. */
        public static boolean canFlood(Link link, boolean bridgesStayDry) {
            return link.structure() != Structure.FERRY && !(bridgesStayDry && link.structure() == Structure.BRIDGE);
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
