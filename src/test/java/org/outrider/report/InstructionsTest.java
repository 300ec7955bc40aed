package org.outrider.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook.Condition;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

class InstructionsTest {
    @Test
    void theNewsComesFirstAndRoadsInTheSameStatesAreSaidTogether() {
        assertEquals(
                "If Bridge is closed, and Ford, Lane and Tunnel are open or slow",
                when(
                        is("Ford", "open", "slow"),
                        is("Bridge", "closed"),
                        is("Lane", "open", "slow"),
                        is("Tunnel", "open", "slow")));
    }

    @Test
    void statesKnownOnlyByTheirCostShareTheWord() {
        assertEquals(
                "If Link 1 is at cost 16 and Link 40 is at cost 18 or 34",
                when(is("Link 40", "at cost 18", "at cost 34"), is("Link 1", "at cost 16")));
    }

    private static String when(Condition... conditions) {
        Risks none = Risks.none(new Network(List.of(), List.of(), List.of()));
        return new Instructions(Plan.EMPTY, none, 1).when(List.of(conditions));
    }

    private static Condition is(String cause, String... states) {
        return new Condition(cause, cause, List.of(states));
    }
}
