package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Adjacency;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;

/** The causes on one network, and what each link costs in each state of those that it follows. Immutable. */
public final class Risks {
    /** The cause of a link whose cost is known. */
    public static final int NO_CAUSE = -1;

    public static final int MAX_CAUSES_PER_LINK = 1000;

    private final Network network;
    private final List<Cause> causes;
    private final int[] causeOfLink;
    private final List<List<Cost>> costs;
    /** By link, the causes that it follows besides its first. */
    private final Map<Integer, List<Added>> added;
    /** By cause id, for those that cover an area: whether it reaches a line. */
    private final Map<String, Predicate<List<LatLon>>> extents;

    private final List<Scenario> scenarios;
    private final int[] addedLinks;
    private final Adjacency linksByCause;
    private final Map<String, Integer> causeById = new HashMap<>();

    private @Nullable Risks toldApart;

    private record Added(int cause, List<Cost> costs) {}

    private Risks(
            Network network,
            List<Cause> causes,
            int[] causeOfLink,
            List<List<Cost>> costs,
            Map<Integer, List<Added>> added,
            Map<String, Predicate<List<LatLon>>> extents,
            List<Scenario> scenarios) {
        this.scenarios = scenarios;
        this.added = new TreeMap<>(added);
        this.extents = Map.copyOf(extents);
        this.network = network;
        this.causes = List.copyOf(causes);
        this.causeOfLink = causeOfLink;
        this.costs = List.copyOf(costs);
        addedLinks = this.added.entrySet().stream()
                .flatMapToInt(entry -> entry.getValue().stream().mapToInt(any -> entry.getKey()))
                .toArray();
        int[] addedCauses = this.added.values().stream()
                .flatMap(List::stream)
                .mapToInt(Added::cause)
                .toArray();
        int links = causeOfLink.length;
        linksByCause = new Adjacency(
                causes.size(),
                links + addedCauses.length,
                at -> at < links ? causeOfLink[at] : addedCauses[at - links]);
        for (int cause = 0; cause < causes.size(); cause++) {
            if (causeById.put(causes.get(cause).id(), cause) != null) {
                throw new InputException(
                        "Two causes have the id " + causes.get(cause).id() + ".");
            }
        }
    }

    /** Every link at its ordinary cost. */
    public static Risks none(Network network) {
        return builder(network).build();
    }

    public static Builder builder(Network network) {
        return new Builder(network);
    }

    public Builder toBuilder() {
        Builder builder = new Builder(network);
        builder.causes.addAll(causes);
        System.arraycopy(causeOfLink, 0, builder.causeOfLink, 0, causeOfLink.length);
        Collections.copy(builder.costs, costs);
        builder.added.putAll(added);
        builder.extents.putAll(extents);
        builder.scenarios = scenarios;
        return builder;
    }

    /** The same links and costs, with a new cause in the place of each. One whose chances change leaves the scenarios. */
    public Risks withCauses(List<Cause> replacements) {
        if (!replacements.stream()
                .map(Cause::stateCount)
                .toList()
                .equals(causes.stream().map(Cause::stateCount).toList())) {
            throw new IllegalArgumentException("Each cause needs a replacement with as many states");
        }
        Set<String> unchanged = IntStream.range(0, scenarios.isEmpty() ? 0 : causes.size())
                .filter(at -> causes.get(at).id().equals(replacements.get(at).id())
                        && causes.get(at).chances().equals(replacements.get(at).chances()))
                .mapToObj(at -> causes.get(at).id())
                .collect(Collectors.toSet());
        return new Risks(
                network, replacements, causeOfLink, costs, added, extents, ScenarioSets.keeping(scenarios, unchanged));
    }

    /** With these scenarios in place of any that it had. Each cause's own chances become those over all of them. */
    public Risks withScenarios(List<Scenario> replacements) {
        List<Scenario> completed = replacements.isEmpty() ? replacements : ScenarioSets.completed(replacements, this);
        List<Cause> mixed = completed.isEmpty()
                ? causes
                : causes.stream()
                        .map(cause -> ScenarioSets.mixed(cause, completed))
                        .toList();
        return new Risks(network, mixed, causeOfLink, costs, added, extents, completed);
    }

    /** The risks as they are if one of the scenarios is known to happen. */
    public Risks within(Scenario scenario) {
        List<Cause> given = causes.stream()
                .map(cause -> new Cause(
                        cause.id(),
                        cause.name(),
                        cause.stateNames(),
                        scenario.chances().getOrDefault(cause.id(), cause.chances())))
                .toList();
        return new Risks(network, given, causeOfLink, costs, added, extents, List.of());
    }

    /** Each names the same causes. Empty if there is only one kind of event, in which all causes are independent. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    public Network network() {
        return network;
    }

    public List<Cause> causes() {
        return causes;
    }

    public Cause cause(int index) {
        return causes.get(index);
    }

    /** A cause's name, with what tells it from any other of that name, as each block of one street needs. */
    public synchronized String label(int cause) {
        if (toldApart == null) {
            toldApart = Namesakes.tellApart(this, causeById.keySet());
        }
        return toldApart.cause(cause).name();
    }

    public OptionalInt findCause(String id) {
        Integer index = causeById.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The index of the link's first cause, or {@link #NO_CAUSE}. */
    public int causeOf(int link) {
        return causeOfLink[link];
    }

    /** Every cause that the link follows. It is closed if any closes it, and the times that they lose add up. */
    public int[] causesOf(int link) {
        List<Added> more = added.getOrDefault(link, List.of());
        int[] all = new int[causeOfLink[link] == NO_CAUSE ? 0 : 1 + more.size()];
        Arrays.setAll(all, at -> at == 0 ? causeOfLink[link] : more.get(at - 1).cause());
        return all;
    }

    public boolean anyLinkHasSeveralCauses() {
        return !added.isEmpty();
    }

    /** In rising order. */
    public int[] linksOf(int cause) {
        int[] links = linksByCause.of(cause);
        Arrays.setAll(
                links, at -> links[at] < causeOfLink.length ? links[at] : addedLinks[links[at] - causeOfLink.length]);
        Arrays.sort(links);
        return links;
    }

    /** Whether a cause acts on some part of one of its roads. Only one that covers an area may not. */
    public boolean reaches(int cause, List<LatLon> line) {
        return extents.getOrDefault(causes.get(cause).id(), any -> true).test(line);
    }

    /** What a link would cost in each state of one of its causes, if it followed no other. */
    public List<Cost> costs(int link, int cause) {
        return cause == causeOfLink[link]
                ? costs(link)
                : added.getOrDefault(link, List.of()).stream()
                        .filter(each -> each.cause() == cause)
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("Link " + link + " does not follow cause " + cause))
                        .costs();
    }

    /** What each state of one of a link's later causes adds to its cost, which is never less than nothing. */
    public List<Cost> addedCosts(int link, int cause) {
        double ordinary = network.link(link).minutes();
        return costs(link, cause).stream()
                .map(cost -> new Cost(Math.max(0, cost.minutes() - ordinary), cost.delayMinutes(), cost.closed()))
                .toList();
    }

    /** One cost for each state of the link's first cause; a single cost when it has none. */
    public List<Cost> costs(int link) {
        List<Cost> given = costs.get(link);
        return given.isEmpty() ? List.of(Cost.of(network.link(link).minutes())) : given;
    }

    /** The mean cost to a vehicle that starts a passage on this link. */
    public double meanMinutes(int link) {
        List<Cost> states = costs(link);
        if (causeOfLink[link] == NO_CAUSE) {
            return states.get(0).totalMinutes();
        }
        double mean = mean(causeOfLink[link], states);
        for (Added more : added.getOrDefault(link, List.of())) {
            mean += mean(more.cause(), addedCosts(link, more.cause()));
        }
        return mean;
    }

    private double mean(int cause, List<Cost> states) {
        List<Double> chances = causes.get(cause).chances();
        double mean = 0;
        for (int state = 0; state < states.size(); state++) {
            mean += chances.get(state) * states.get(state).totalMinutes();
        }
        return mean;
    }

    /** The chance that some cause closes the link. */
    public double closedChance(int link) {
        return scenarios.isEmpty() || !added.containsKey(link)
                ? closedChance(link, Map.of())
                : scenarios.stream()
                        .mapToDouble(scenario -> scenario.chance() * closedChance(link, scenario.chances()))
                        .sum();
    }

    /** Within one scenario, where its causes are independent. */
    private double closedChance(int link, Map<String, List<Double>> chances) {
        double closed = 0;
        for (int index : causesOf(link)) {
            Cause cause = causes.get(index);
            closed +=
                    (1 - closed) * closedChance(costs(link, index), chances.getOrDefault(cause.id(), cause.chances()));
        }
        return closed;
    }

    /** The chance that one of the link's causes closes it. */
    public double closedChance(int link, int cause) {
        return closedChance(costs(link, cause), causes.get(cause).chances());
    }

    private static double closedChance(List<Cost> states, List<Double> chances) {
        return IntStream.range(0, states.size())
                .filter(state -> states.get(state).closed())
                .mapToDouble(chances::get)
                .sum();
    }

    static void checkCauseCount(Link link, int count) {
        if (count > MAX_CAUSES_PER_LINK) {
            throw new InputException("Link " + link.id() + " follows more than " + MAX_CAUSES_PER_LINK
                    + " causes. Let the polygons over it fail together.");
        }
    }

    /** How many links follow a cause that has more than one state. */
    public int uncertainLinkCount() {
        return (int) IntStream.range(0, causeOfLink.length)
                .filter(link -> Arrays.stream(causesOf(link))
                        .anyMatch(cause -> causes.get(cause).stateCount() > 1))
                .count();
    }

    /** Whether some road is closed in a state that has a chance. */
    public boolean canClose() {
        return IntStream.range(0, network.linkCount())
                .anyMatch(link -> causeOfLink[link] != NO_CAUSE && closedChance(link) > 0);
    }

    /** How many causes have more than one state. */
    public int uncertainCauseCount() {
        return (int) causes.stream().filter(cause -> cause.stateCount() > 1).count();
    }

    /** Collects causes and their links.  */
    public static final class Builder {
        private final Network network;
        private final List<Cause> causes = new ArrayList<>();
        private final int[] causeOfLink;
        private final List<List<Cost>> costs;

        private final Map<Integer, List<Added>> added = new HashMap<>();
        private final Map<String, Predicate<List<LatLon>>> extents = new HashMap<>();

        private List<Scenario> scenarios = List.of();

        private Builder(Network network) {
            this.network = network;
            causeOfLink = new int[network.linkCount()];
            Arrays.fill(causeOfLink, NO_CAUSE);
            costs = new ArrayList<>(Collections.nCopies(network.linkCount(), List.of()));
        }

        /** Returns the number to pass to {@link #assign}. */
        public int addCause(Cause cause) {
            causes.add(cause);
            return causes.size() - 1;
        }

        /** Says where on its roads a cause acts, which matters to a trip that starts or ends partway along one. */
        public void confine(int cause, Predicate<List<LatLon>> reachesLine) {
            extents.put(causes.get(cause).id(), reachesLine);
        }

        /** Makes a link follow this cause alone, in place of any that it had. */
        public void assign(int link, int cause, List<Cost> costPerState) {
            costs.set(link, checked(link, cause, costPerState));
            causeOfLink[link] = cause;
            added.remove(link);
        }

        /** Makes a link follow this cause as well as any that it has. The costs are those it would have with no other. */
        public void add(int link, int cause, List<Cost> costPerState) {
            List<Cost> checked = checked(link, cause, costPerState);
            if (causeOfLink[link] == NO_CAUSE || causeOfLink[link] == cause) {
                costs.set(link, checked);
                causeOfLink[link] = cause;
            } else {
                checkCauseCount(
                        network.link(link), added.getOrDefault(link, List.of()).size() + 2);
                added.put(
                        link,
                        Stream.concat(
                                        added.getOrDefault(link, List.of()).stream()
                                                .filter(other -> other.cause() != cause),
                                        Stream.of(new Added(cause, checked)))
                                .toList());
            }
        }

        private List<Cost> checked(int link, int cause, List<Cost> costPerState) {
            if (costPerState.size() != causes.get(cause).stateCount()) {
                throw new InputException("Link " + network.link(link).id() + " has " + costPerState.size()
                        + " states, but " + causes.get(cause).name() + " has "
                        + causes.get(cause).stateCount() + ".");
            }
            return List.copyOf(costPerState);
        }

        /** Causes left with no link are dropped, so the others may be renumbered. */
        public Risks build() {
            BitSet used = new BitSet();
            Arrays.stream(causeOfLink).filter(cause -> cause != NO_CAUSE).forEach(used::set);
            added.values().forEach(more -> more.forEach(each -> used.set(each.cause())));
            List<Cause> kept = new ArrayList<>();
            int[] renumbered = new int[causes.size()];
            for (int cause = 0; cause < causes.size(); cause++) {
                if (used.get(cause)) {
                    renumbered[cause] = kept.size();
                    kept.add(causes.get(cause));
                }
            }
            int[] causeOf = Arrays.stream(causeOfLink)
                    .map(cause -> cause == NO_CAUSE ? NO_CAUSE : renumbered[cause])
                    .toArray();
            Map<Integer, List<Added>> more = new HashMap<>(added);
            more.replaceAll((link, all) -> all.stream()
                    .map(each -> new Added(renumbered[each.cause()], each.costs()))
                    .toList());
            return new Risks(
                    network,
                    kept,
                    causeOf,
                    costs,
                    more,
                    extents,
                    ScenarioSets.keeping(
                            scenarios,
                            scenarios.isEmpty()
                                    ? Set.of()
                                    : kept.stream().map(Cause::id).collect(Collectors.toSet())));
        }
    }
}
