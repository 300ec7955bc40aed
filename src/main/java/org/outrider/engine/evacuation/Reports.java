package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Model;

/** Lists every set of reports that a policy's probes can bring back, which is far fewer than every day. */
public final class Reports {
    private static final int MAX_CASES = 200_000;
    private static final int MAX_BYTES = 10_000_000;

    private final Graph graph;
    private final byte[] states;
    private final int limit;
    private final List<byte[]> cases = new ArrayList<>();
    private final DoubleStream.Builder chances = DoubleStream.builder();

    private Reports(Model model) {
        graph = model.graph();
        states = new byte[graph.causeCount()];
        Arrays.fill(states, (byte) Days.UNKNOWN);
        limit = Math.min(MAX_CASES / model.journeys().size(), MAX_BYTES / (1 + graph.arcCount()) * 8);
    }

    /** Nothing if they are too many. What no probe saw stays unknown, so only expected costs can be read from them. */
    public static Optional<Days> list(Model model, Policy policy) {
        Reports reports = new Reports(model);
        reports.follow(policy, 1);
        return reports.cases.size() > reports.limit
                ? Optional.empty()
                : Optional.of(
                        Days.ofCases(reports.cases, reports.chances.build().toArray()));
    }

    private void follow(Policy policy, double chance) {
        if (policy instanceof Policy.Send send) {
            reveal(send, send.route().sights().nextSetBit(0), chance);
        } else if (policy instanceof Policy.Ask ask) {
            follow(ask.byState().get(states[ask.cause()]), chance);
        } else {
            cases.add(states.clone());
            chances.add(chance);
        }
    }

    private void reveal(Policy.Send send, int from, double chance) {
        int cause = from;
        while (cause >= 0 && states[cause] != Days.UNKNOWN) {
            cause = send.route().sights().nextSetBit(cause + 1);
        }
        if (cause < 0) {
            follow(send.next(), chance);
            return;
        }
        for (int state : Days.possibleStates(graph, cause)) {
            if (cases.size() <= limit) {
                states[cause] = (byte) state;
                reveal(send, cause, chance * graph.chances(cause)[state]);
            }
        }
        states[cause] = Days.UNKNOWN;
    }
}
