package org.outrider.formats.scenarios;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.formats.io.Ids;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;

/** Finds the causes and states that a table's rows name. */
final class CauseLookup {

    private static final int EXAMPLES = 5;

    private final Risks risks;
    private final Map<String, Set<Integer>> byBareId = new HashMap<>();
    private final Map<String, Set<Integer>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<Integer>> byLabel = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    CauseLookup(Risks risks) {
        this.risks = risks;
        for (int cause = 0; cause < risks.causes().size(); cause++) {
            // A link table's causes have a prefix on the ids that their author gave them.
            note(byBareId, risks.cause(cause).id().replaceFirst("^(table|link):", ""), cause);
            note(byName, risks.cause(cause).name(), cause);
            note(byLabel, risks.label(cause), cause);
        }
    }

    private static void note(Map<String, Set<Integer>> index, String key, int cause) {
        index.computeIfAbsent(key, added -> new TreeSet<>()).add(cause);
    }

    Cause getCause(Row row, Column column) {
        String text = row.getId(column);
        OptionalInt exact = risks.findCause(text);
        if (exact.isPresent()) {
            return risks.cause(exact.getAsInt());
        }
        List<Cause> found = Stream.of(
                        byBareId.get(text), byName.get(text), byLabel.get(text), byBareId.get(Ids.whole(text)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Set.of())
                .stream()
                .map(risks::cause)
                .toList();
        if (found.size() > 1) {
            throw row.error(
                    column,
                    "could be any of " + Words.count(found.size(), "cause") + ". Give its id: "
                            + Words.some(found.stream()
                                    .map(cause -> Words.quote(cause.id()))
                                    .toList()) + ".");
        }
        if (found.isEmpty()) {
            throw row.error(
                    column,
                    "is not the id or the name of any cause. "
                            + (risks.causes().isEmpty()
                                    ? "No road is at risk yet, so add the risks first."
                                    : "The causes include "
                                            + IntStream.range(0, risks.causes().size())
                                                    .limit(EXAMPLES)
                                                    .mapToObj(cause -> Words.quote(risks.label(cause)))
                                                    .collect(Collectors.joining(", "))
                                            + "."));
        }
        return found.get(0);
    }

    /** The state's position from 0. A name comes before a number. */
    static int getState(Row row, Column column, Cause cause) {
        String text = row.getText(column);
        List<String> names = cause.stateNames();
        int[] named = IntStream.range(0, names.size())
                .filter(state -> names.get(state).equalsIgnoreCase(text))
                .toArray();
        if (named.length > 1) {
            throw row.error(
                    column, "is the name of several states of " + Words.quote(cause.name()) + ". Give its number.");
        }
        return IntStream.concat(
                        Arrays.stream(named),
                        IntStream.range(0, names.size())
                                .filter(state -> Ids.whole(text).equals(String.valueOf(state + 1))))
                .findFirst()
                .orElseThrow(() -> row.error(
                        column,
                        "is not a state of " + Words.quote(cause.name()) + ". Its states are "
                                + Words.some(names.stream().map(Words::quote).toList())
                                + ", or their numbers from 1 to " + names.size() + "."));
    }
}
