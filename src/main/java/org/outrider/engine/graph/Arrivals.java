package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.outrider.network.BannedTurn;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/**
 * Numbers the ways of arriving at a junction that matter to what comes next: with some exits banned, in the middle of a
 * passage whose delay is already paid, partway along a link, or at a zone that has no exit. They follow the junctions
 * themselves, in the order that they are first asked for.
 */
final class Arrivals {
    /**
     * @param passages the causes whose delays have been paid
     * @param banned the runs of links that may not be driven from here
     * @param onward the only segment that may follow, or {@link Segments#NONE}
     */
    record Arrival(int junction, Set<Integer> passages, Set<List<Integer>> banned, int onward, boolean deadEnd) {}

    private final Risks risks;
    private final Network network;
    private final Segments segments;
    private final Map<Integer, Set<List<Integer>>> bannedAfter = new HashMap<>();
    private final Map<Arrival, Integer> numbers = new HashMap<>();
    private final List<Arrival> extra = new ArrayList<>();
    /** For each segment that ends a link, its head for a vehicle that is not partway through a banned turn. */
    private final int[] usualHead;

    Arrivals(Risks risks, Segments segments, List<BannedTurn> turns) {
        this.risks = risks;
        this.segments = segments;
        network = risks.network();
        for (BannedTurn turn : turns) {
            bannedAfter
                    .computeIfAbsent(turn.fromLink(), link -> new HashSet<>())
                    .add(turn.rest());
        }
        usualHead = new int[segments.count()];
        Arrays.setAll(
                usualHead,
                at -> segments.get(at).next() != Segments.NONE
                        ? -1
                        : atEnd(
                                segments.get(at),
                                bannedAfter.getOrDefault(segments.get(at).link(), Set.of())));
    }

    int count() {
        return segments.startCount() + extra.size();
    }

    Arrival get(int node) {
        return node < segments.startCount()
                ? new Arrival(node, Set.of(), Set.of(), Segments.NONE, false)
                : extra.get(node - segments.startCount());
    }

    boolean mayEnter(Arrival tail, int link) {
        return tail.onward() != Segments.NONE || !tail.banned().contains(List.of(link));
    }

    int[] exits(Arrival tail) {
        return tail.deadEnd()
                ? new int[0]
                : tail.onward() != Segments.NONE ? new int[] {tail.onward()} : segments.leaving(tail.junction());
    }

    /** A vehicle that is partway through a banned turn takes what is left of it to the next junction. */
    int head(Arrival tail, int index) {
        Segments.Segment segment = segments.get(index);
        Set<List<Integer>> banned = new HashSet<>();
        for (List<Integer> run : tail.banned()) {
            if (tail.onward() != Segments.NONE) {
                banned.add(run);
            } else if (run.get(0) == segment.link()) {
                banned.add(run.subList(1, run.size()));
            }
        }
        if (segment.next() != Segments.NONE) {
            return number(new Arrival(
                    segment.to(),
                    Objects.requireNonNullElse(segment.ending(), tail.passages()),
                    banned,
                    segment.next(),
                    false));
        }
        if (banned.isEmpty()) {
            return usualHead[index];
        }
        banned.addAll(bannedAfter.getOrDefault(segment.link(), Set.of()));
        return atEnd(segment, banned);
    }

    private int atEnd(Segments.Segment segment, Set<List<Integer>> banned) {
        int junction = segment.to();
        if (network.node(junction).zone()) {
            return number(new Arrival(junction, Set.of(), Set.of(), Segments.NONE, true));
        }
        Set<Integer> passages = Objects.requireNonNull(segment.ending());
        if (!passages.isEmpty()) {
            passages = new HashSet<>(passages);
            passages.removeIf(cause -> !goesOn(cause, junction));
        }
        return passages.isEmpty() && banned.isEmpty()
                ? junction
                : number(new Arrival(junction, passages, banned, Segments.NONE, false));
    }

    private boolean goesOn(int cause, int junction) {
        for (int next : network.outgoing().of(junction)) {
            for (int other : risks.causesOf(next)) {
                if (other == cause && segments.isPassage(risks.costs(next, cause))) {
                    return true;
                }
            }
        }
        return false;
    }

    private int number(Arrival arrival) {
        return numbers.computeIfAbsent(arrival, added -> {
            extra.add(added);
            return count() - 1;
        });
    }
}
