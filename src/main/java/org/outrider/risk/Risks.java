package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Adjacency;
import org.outrider.network.InputException;
import org.outrider.network.Network;

/** The causes on one network, and what each link costs in each state of its cause. Immutable. */
public final class Risks {
    /** The cause of a link whose cost is known. */
    public static final int NO_CAUSE = -1;

    private final Network network;
    private final List<Cause> causes;
    private final int[] causeOfLink;
    private final List<List<Cost>> costs;
    private final Adjacency linksByCause;
    private final Map<String, Integer> causeById = new HashMap<>();

    private @Nullable Risks toldApart;

    private Risks(Network network, List<Cause> causes, int[] causeOfLink, List<List<Cost>> costs) {
        this.network = network;
        this.causes = List.copyOf(causes);
        this.causeOfLink = causeOfLink;
        this.costs = List.copyOf(costs);
        linksByCause = new Adjacency(causes.size(), causeOfLink.length, link -> causeOfLink[link]);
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
        return builder;
    }

    /** The same links and costs, with a new cause in the place of each. */
    Risks withCauses(List<Cause> replacements) {
        return new Risks(network, replacements, causeOfLink, costs);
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

    /** The index of the link's cause, or {@link #NO_CAUSE}. */
    public int causeOf(int link) {
        return causeOfLink[link];
    }

    public int[] linksOf(int cause) {
        return linksByCause.of(cause);
    }

    /** One cost for each state of the link's cause; a single cost when it has none. */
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
        List<Double> chances = causes.get(causeOfLink[link]).chances();
        double mean = 0;
        for (int state = 0; state < states.size(); state++) {
            mean += chances.get(state) * states.get(state).totalMinutes();
        }
        return mean;
    }

    /** How many links follow a cause that has more than one state. */
    public int uncertainLinkCount() {
        return (int) Arrays.stream(causeOfLink)
                .filter(cause -> cause != NO_CAUSE && causes.get(cause).stateCount() > 1)
                .count();
    }

    /** How many causes have more than one state. */
    public int uncertainCauseCount() {
        return (int) causes.stream().filter(cause -> cause.stateCount() > 1).count();
    }

    /** Collects causes and their links. Assigning a link again replaces what it had. */
    public static final class Builder {
        private final Network network;
        private final List<Cause> causes = new ArrayList<>();
        private final int[] causeOfLink;
        private final List<List<Cost>> costs;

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

        public void assign(int link, int cause, List<Cost> costPerState) {
            if (costPerState.size() != causes.get(cause).stateCount()) {
                throw new InputException("Link " + network.link(link).id() + " has " + costPerState.size()
                        + " states, but " + causes.get(cause).name() + " has "
                        + causes.get(cause).stateCount() + ".");
            }
            causeOfLink[link] = cause;
            costs.set(link, List.copyOf(costPerState));
        }

        /** Causes left with no link are dropped, so the others may be renumbered. */
        public Risks build() {
            Adjacency links = new Adjacency(causes.size(), causeOfLink.length, link -> causeOfLink[link]);
            List<Cause> kept = new ArrayList<>();
            int[] renumbered = new int[causes.size()];
            for (int cause = 0; cause < causes.size(); cause++) {
                if (links.count(cause) > 0) {
                    renumbered[cause] = kept.size();
                    kept.add(causes.get(cause));
                }
            }
            int[] causeOf = Arrays.stream(causeOfLink)
                    .map(cause -> cause == NO_CAUSE ? NO_CAUSE : renumbered[cause])
                    .toArray();
            return new Risks(network, kept, causeOf, costs);
        }
    }
}
