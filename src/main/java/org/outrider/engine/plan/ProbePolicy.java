package org.outrider.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.ListedDays;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.risk.Risks;

/** Which probes to send, as a tree in which a later route may depend on what earlier probes have reported. */
public sealed interface ProbePolicy {

    /** No probe is left, and the fleet leaves. */
    record Done() implements ProbePolicy {}

    record Send(Route route, ProbePolicy next) implements ProbePolicy {}

    /** Looks at a report that is already in. */
    record Ask(int cause, List<ProbePolicy> byState) implements ProbePolicy {}

    /** The same routes whatever is reported. */
    static ProbePolicy fixed(List<Route> routes) {
        return routes.isEmpty() ? new Done() : new Send(routes.get(0), fixed(routes.subList(1, routes.size())));
    }

    /** Asks only if the answer matters. A state that cannot happen shares the answer of one that can. */
    static ProbePolicy ask(Graph graph, int cause, IntFunction<ProbePolicy> answer) {
        int[] possible = graph.possibleStates(cause);
        ProbePolicy first = answer.apply(possible[0]);
        List<ProbePolicy> byState = new ArrayList<>(Collections.nCopies(graph.chances(cause).length, first));
        for (int at = 1; at < possible.length; at++) {
            byState.set(possible[at], answer.apply(possible[at]));
        }
        return byState.stream().allMatch(first::equals) ? first : new Ask(cause, byState);
    }

    /** Whether no route depends on a report. */
    default boolean isFixed() {
        return this instanceof Send send ? send.next().isFixed() : this instanceof Done;
    }

    /** The routes driven where every report gives its cause's first state; for a fixed policy, on any day. */
    default List<Route> firstRoutes() {
        return routesOn(cause -> 0);
    }

    /** The routes driven after some reports, in order. A report that never came counts as its cause's first state. */
    default List<Route> routesOn(Day day) {
        List<Route> routes = new ArrayList<>();
        ProbePolicy step = this;
        while (!(step instanceof Done)) {
            if (step instanceof Send send) {
                routes.add(send.route());
                step = send.next();
            } else if (step instanceof Ask ask) {
                step = ask.byState().get(Math.max(0, day.state(ask.cause())));
            }
        }
        return routes;
    }

    /** Every route that may be driven. */
    default Set<Route> routes() {
        Set<Route> routes = new LinkedHashSet<>();
        if (this instanceof Send send) {
            routes.add(send.route());
            routes.addAll(send.next().routes());
        } else if (this instanceof Ask ask) {
            ask.byState().forEach(next -> routes.addAll(next.routes()));
        }
        return routes;
    }

    default ProbePolicy on(FastModel model) {
        if (this instanceof Send send) {
            return new Send(
                    model.route(send.route().journey(), send.route().arcs())
                            .withCheckpoints(Sets.of(send.route().checkpoints())),
                    send.next().on(model));
        }
        return this instanceof Ask ask
                ? new Ask(
                        ask.cause(),
                        ask.byState().stream().map(next -> next.on(model)).toList())
                : this;
    }

    /** The next cause that its probes report, of those that a day leaves unknown; {@link Risks#NO_CAUSE} after the last. */
    default int nextToReport(Day day) {
        if (this instanceof Send send) {
            int cause = ListedDays.firstUnknown(send.route().sights(), day);
            return cause != Risks.NO_CAUSE ? cause : send.next().nextToReport(day);
        }
        return this instanceof Ask ask
                ? ask.byState().get(day.state(ask.cause())).nextToReport(day)
                : Risks.NO_CAUSE;
    }
}
