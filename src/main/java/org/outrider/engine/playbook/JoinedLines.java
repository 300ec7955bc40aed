package org.outrider.engine.playbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.graph.Graph;

/**
 * Makes a decision tree's leaves into few lines. A tree must ask its first question on every branch, even where the answer
 * changes nothing, so lines that give one route and differ in one cause are joined. They still never overlap.
 */
final class JoinedLines {
    /** Nobody reads this many, and joining them would take a noticeable time. */
    private static final int MAX_JOINED = 2000;

    private record Rest(Map<Integer, BitSet> conditions, RouteTally.Use route, boolean crossesClosure) {}

    private JoinedLines() {}

    static List<Price.Line> of(List<Price.Line> leaves, Graph graph) {
        List<Price.Line> lines = leaves;
        for (int before = Integer.MAX_VALUE; lines.size() < before && lines.size() <= MAX_JOINED; ) {
            before = lines.size();
            for (int cause : lines.stream()
                    .flatMap(line -> line.conditions().keySet().stream())
                    .distinct()
                    .toList()) {
                lines = join(
                        lines,
                        cause,
                        graph.chances().accuracy() < 1
                                ? graph.chances(cause).length
                                : graph.possibleStates(cause).length);
            }
        }
        return lines;
    }

    private static List<Price.Line> join(List<Price.Line> lines, int cause, long possibleStates) {
        List<Price.Line> joined = new ArrayList<>();
        Map<Rest, Price.Line> alike = new LinkedHashMap<>();
        for (Price.Line line : lines) {
            if (line.conditions().containsKey(cause)) {
                Map<Integer, BitSet> others = new LinkedHashMap<>(line.conditions());
                others.remove(cause);
                Rest rest = new Rest(others, line.take().route(), line.take().crossesClosure());
                alike.merge(rest, line, (first, second) -> either(first, second, cause, possibleStates));
            } else {
                joined.add(line);
            }
        }
        joined.addAll(alike.values());
        return joined;
    }

    private static Price.Line either(Price.Line first, Price.Line second, int cause, long possibleStates) {
        BitSet states = new BitSet();
        states.or(first.conditions().getOrDefault(cause, states));
        states.or(second.conditions().getOrDefault(cause, states));
        Map<Integer, BitSet> conditions = new LinkedHashMap<>(first.conditions());
        conditions.put(cause, states);
        if (states.cardinality() == possibleStates) {
            conditions.remove(cause);
        }
        return new Price.Line(conditions, first.take().plus(second.take()));
    }
}
