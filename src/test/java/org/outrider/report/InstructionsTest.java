package org.outrider.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook.Condition;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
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
        List<Node> nodes = List.of(new Node("A", null, false), new Node("B", null, false));
        List<Link> links = Stream.of(conditions)
                .map(each -> Link.plain(each.causeId(), 0, 1, 1))
                .toList();
        Risks.Builder risks = Risks.builder(new Network(nodes, links, List.of()));
        for (Condition each : conditions) {
            int cause = risks.addCause(new Cause(each.causeId(), each.causeName(), List.of("open"), List.of(1.0)));
            risks.assign(cause, cause, List.of(Cost.of(1)));
        }
        return new Instructions(Plan.EMPTY, risks.build()).when(List.of(conditions));
    }

    private static Condition is(String cause, String... states) {
        return new Condition(cause, cause, List.of(states));
    }
}
