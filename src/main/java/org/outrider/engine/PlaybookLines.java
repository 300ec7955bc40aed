package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.pricing.Decision;
import org.outrider.engine.pricing.Tally;
import org.outrider.risk.Risks;

/**
 * Flattens a decision tree into few lines. A tree must ask its first question on every branch, even where the answer
 * changes nothing, so lines that give one route and differ in one cause are joined. They still never overlap.
 */
final class PlaybookLines {
    /** Nobody reads this many, and joining them would take a noticeable time. */
    private static final int MAX_JOINED = 2000;

    /** @param conditions the states allowed, by cause, in the order they are asked */
    record Line(Map<Integer, BitSet> conditions, Decision.Take take) {}

    private record Rest(Map<Integer, BitSet> conditions, Tally.Route route, boolean crossesClosure) {}

    private PlaybookLines() {}

    static List<Line> of(Decision tree, Risks risks) {
        List<Line> lines = new ArrayList<>();
        collect(tree, Map.of(), lines);
        for (int before = Integer.MAX_VALUE; lines.size() < before && lines.size() <= MAX_JOINED; ) {
            before = lines.size();
            for (int cause : lines.stream()
                    .flatMap(line -> line.conditions().keySet().stream())
                    .distinct()
                    .toList()) {
                lines = join(
                        lines,
                        cause,
                        risks.cause(cause).chances().stream()
                                .filter(chance -> chance > 0)
                                .count());
            }
        }
        return lines;
    }

    private static void collect(Decision decision, Map<Integer, BitSet> conditions, List<Line> lines) {
        if (decision instanceof Decision.Take take) {
            lines.add(new Line(conditions, take));
        } else if (decision instanceof Decision.Ask ask) {
            for (Decision.Answer answer : ask.answers()) {
                Map<Integer, BitSet> longer = new LinkedHashMap<>(conditions);
                longer.put(ask.cause(), answer.states());
                collect(answer.next(), longer, lines);
            }
        }
    }

    private static List<Line> join(List<Line> lines, int cause, long possibleStates) {
        List<Line> joined = new ArrayList<>();
        Map<Rest, Line> alike = new LinkedHashMap<>();
        for (Line line : lines) {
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

    private static Line either(Line first, Line second, int cause, long possibleStates) {
        BitSet states = new BitSet();
        states.or(first.conditions().getOrDefault(cause, states));
        states.or(second.conditions().getOrDefault(cause, states));
        Map<Integer, BitSet> conditions = new LinkedHashMap<>(first.conditions());
        conditions.put(cause, states);
        if (states.cardinality() == possibleStates) {
            conditions.remove(cause);
        }
        return new Line(conditions, first.take().plus(second.take()));
    }
}
