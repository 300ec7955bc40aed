package org.outrider.web.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.outrider.engine.Playbook;
import org.outrider.web.ui.Labels;

/** Words the "if" of an instruction. A probe reports on many roads, so those in the same states are said together. */
final class Conditions {
    private static final String UNNAMED_STATE = "at cost ";

    private Conditions() {}

    /** "If A is closed, and B and C are open or slow". The narrowest conditions come first, since they are the news. */
    static String words(List<Playbook.Condition> conditions, Function<List<Playbook.Condition>, String> subject) {
        if (conditions.isEmpty()) {
            return "Whatever is reported";
        }
        Map<List<String>, List<Playbook.Condition>> causesByStates = new LinkedHashMap<>();
        conditions.stream()
                .sorted(Comparator.comparingInt(condition -> condition.states().size()))
                .forEach(condition -> causesByStates
                        .computeIfAbsent(condition.states(), states -> new ArrayList<>())
                        .add(condition));
        List<String> clauses = causesByStates.entrySet().stream()
                .map(group -> subject.apply(group.getValue())
                        + (group.getValue().size() == 1 ? " is " : " are ")
                        + String.join(" or ", group.getKey()).replace(" or " + UNNAMED_STATE, " or "))
                .toList();
        return "If " + (clauses.size() == conditions.size() ? Labels.list(clauses) : String.join(", and ", clauses));
    }
}
