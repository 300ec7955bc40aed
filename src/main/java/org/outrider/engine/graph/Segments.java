package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.RoadSpot;
import org.outrider.network.Roads;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * Cuts links into segments in series, each with at most one cause. A link is cut at every pin on it, and each piece has
 * a segment for each of its causes. Most links are one segment, and segment n is the start of link n.
 *
 * <p>Pins are junctions, numbered after the network's nodes. The joints within a piece are numbered after those.
 */
final class Segments {
    static final int NONE = -1;

    /**
     * @param to the junction at its end
     * @param next the segment that follows within the link, or {@link #NONE}
     * @param ending if it ends a piece, the causes whose passages a vehicle is then in; otherwise null
     */
    record Segment(
            int link,
            int cause,
            List<Cost> costs,
            int to,
            int next,
            @Nullable Set<Integer> ending) {}

    private record Layer(int cause, List<Cost> costs) {}

    private final Risks risks;
    private final Network network;
    private final boolean closuresArePassages;
    private final List<Segment> segments;
    /** By link, the junction at each share of its length. */
    private final Map<Integer, TreeMap<Double, Integer>> cuts = new HashMap<>();

    private final Set<Integer> cutStretches = new HashSet<>();
    private final List<Ints> leavingPins = new ArrayList<>();
    private final Ints nodesNearPins = new Ints();
    private int joints;

    Segments(Risks risks, List<RoadSpot> pins, boolean closuresArePassages) {
        this.risks = risks;
        this.closuresArePassages = closuresArePassages;
        network = risks.network();
        pins.forEach(this::cut);
        segments =
                new ArrayList<>(Collections.nCopies(network.linkCount(), new Segment(0, 0, List.of(), 0, NONE, null)));
        for (int link = 0; link < network.linkCount(); link++) {
            add(link);
        }
    }

    private void cut(RoadSpot pin) {
        int node = junctionAt(pin);
        for (int link : node == NONE || node >= network.nodeCount()
                ? new int[0]
                : network.outgoing().of(node)) {
            // A pin on a node where a road is merely cut is partway along that road too.
            if (Arrays.stream(network.incoming().of(node))
                    .anyMatch(before ->
                            network.roads().stretch(before) == network.roads().stretch(link))) {
                cutStretches.add(network.roads().stretch(link));
            }
        }
        if (pin.share() > 0 && pin.share() < 1 && junctionAt(pin) == NONE) {
            for (int link : new int[] {pin.link(), network.roads().opposite(pin.link())}) {
                if (link != Roads.NONE) {
                    cuts.computeIfAbsent(link, any -> new TreeMap<>())
                            .put(link == pin.link() ? pin.share() : 1 - pin.share(), startCount());
                    cutStretches.add(network.roads().stretch(link));
                }
            }
            nodesNearPins.add(
                    pin.share() < 0.5
                            ? network.link(pin.link()).from()
                            : network.link(pin.link()).to());
            leavingPins.add(new Ints());
        }
    }

    /** {@link #NONE} partway along a link where there is no pin. */
    int junctionAt(RoadSpot spot) {
        Link link = network.link(spot.link());
        if (spot.share() == 0 || spot.share() == 1) {
            return spot.share() == 0 ? link.from() : link.to();
        }
        Map.Entry<Double, Integer> cut =
                cuts.getOrDefault(spot.link(), new TreeMap<>()).ceilingEntry(spot.share() - 1e-9);
        return cut != null && cut.getKey() <= spot.share() + 1e-9 ? cut.getValue() : NONE;
    }

    private void add(int link) {
        int end = network.link(link).to();
        boolean partial =
                !cutStretches.isEmpty() && cutStretches.contains(network.roads().stretch(link));
        if (!partial && (!risks.anyLinkHasSeveralCauses() || risks.causesOf(link).length < 2)) {
            int cause = risks.causeOf(link);
            List<Cost> costs = risks.costs(link);
            segments.set(link, new Segment(link, cause, costs, end, NONE, isPassage(costs) ? Set.of(cause) : Set.of()));
            return;
        }
        TreeMap<Double, Integer> ends = new TreeMap<>(cuts.getOrDefault(link, new TreeMap<>()));
        ends.put(1.0, end);
        int slot = link;
        double from = 0;
        for (Map.Entry<Double, Integer> piece : ends.entrySet()) {
            List<Layer> layers = layers(link, from, piece.getKey(), partial);
            Set<Integer> passages = layers.stream()
                    .filter(layer -> isPassage(layer.costs()))
                    .map(Layer::cause)
                    .collect(Collectors.toSet());
            for (int at = 0; at < layers.size(); at++) {
                boolean endsPiece = at == layers.size() - 1;
                int next = endsPiece && piece.getKey() == 1 ? NONE : segments.size();
                Segment segment = new Segment(
                        link,
                        layers.get(at).cause(),
                        layers.get(at).costs(),
                        endsPiece ? piece.getValue() : startCount() + joints++,
                        next,
                        endsPiece ? passages : null);
                segments.set(slot, segment);
                if (next != NONE) {
                    segments.add(segment);
                }
                slot = next;
            }
            if (slot != NONE) {
                leavingPins.get(piece.getValue() - network.nodeCount()).add(slot);
            }
            from = piece.getKey();
        }
    }

    /** Whatever can close a piece comes first, so that it is found closed at its start. */
    private List<Layer> layers(int link, double from, double to, boolean partial) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer(
                Risks.NO_CAUSE, List.of(Cost.of((to - from) * network.link(link).minutes())))));
        int main = 0;
        for (int cause : risks.causesOf(link)) {
            if (partial && !risks.reaches(cause, network.getShape(link, from, to))) {
                continue;
            }
            boolean first = cause == risks.causeOf(link);
            List<Cost> costs = (first ? risks.costs(link) : risks.addedCosts(link, cause))
                    .stream()
                            .map(cost -> new Cost((to - from) * cost.minutes(), cost.delayMinutes(), cost.closed()))
                            .toList();
            List<Cost> open = costs.stream()
                    .map(cost -> new Cost(cost.minutes(), cost.closed() ? 0 : cost.delayMinutes(), false))
                    .toList();
            boolean closable = costs.stream().anyMatch(Cost::closed);
            if (first) {
                layers.set(main, new Layer(cause, costs));
                continue;
            }
            if (closable) {
                layers.add(
                        main++,
                        new Layer(
                                cause,
                                costs.stream()
                                        .map(cost ->
                                                new Cost(0, cost.closed() ? cost.delayMinutes() : 0, cost.closed()))
                                        .toList()));
            }
            if (!closable || open.stream().anyMatch(cost -> cost.totalMinutes() > 0)) {
                layers.add(new Layer(cause, open));
            }
        }
        return layers;
    }

    /** Whether it matters to the next road that a vehicle comes from one with these costs. */
    boolean isPassage(List<Cost> costs) {
        for (Cost cost : costs) {
            if (cost.delayMinutes() > 0 || (closuresArePassages && cost.closed())) {
                return true;
            }
        }
        return false;
    }

    Segment get(int segment) {
        return segments.get(segment);
    }

    int count() {
        return segments.size();
    }

    /** The junctions at which a trip can start: nodes and pins. */
    int startCount() {
        return network.nodeCount() + leavingPins.size();
    }

    int junctionCount() {
        return startCount() + joints;
    }

    /** The segments that leave a node or a pin. */
    int[] leaving(int junction) {
        return junction < network.nodeCount()
                ? network.outgoing().of(junction)
                : leavingPins.get(junction - network.nodeCount()).toArray();
    }

    /** The network's node at a junction, or nearest to a pin. */
    int nodeNear(int junction) {
        return junction < network.nodeCount() ? junction : nodesNearPins.get(junction - network.nodeCount());
    }
}
