package org.outrider.web.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Playbook.Condition;
import org.outrider.web.ui.Labels;

class ConditionsTest {
    @Test
    void theNewsComesFirstAndRoadsInTheSameStatesAreSaidTogether() {
        assertEquals(
                "If Bridge is closed, and Ford, Lane and Tunnel are open or slow",
                Conditions.words(
                        List.of(
                                is("Ford", "open", "slow"),
                                is("Bridge", "closed"),
                                is("Lane", "open", "slow"),
                                is("Tunnel", "open", "slow")),
                        ConditionsTest::names));
    }

    @Test
    void statesKnownOnlyByTheirCostShareTheWord() {
        assertEquals(
                "If Link 1 is at cost 16 and Link 40 is at cost 18 or 34",
                Conditions.words(
                        List.of(is("Link 40", "at cost 18", "at cost 34"), is("Link 1", "at cost 16")),
                        ConditionsTest::names));
    }

    private static String names(List<Condition> conditions) {
        return Labels.list(conditions.stream().map(Condition::causeName).toList());
    }

    private static Condition is(String cause, String... states) {
        return new Condition(cause, cause, List.of(states));
    }
}
