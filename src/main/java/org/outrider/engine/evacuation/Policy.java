package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.outrider.engine.routing.Graph;

/** Which probes to send, as a tree in which a later route may depend on what earlier probes have reported. */
public sealed interface Policy {

    /** No probe is left, and the fleet leaves. */
    record Done() implements Policy {}

    record Send(Route route, Policy next) implements Policy {}

    /** Looks at a report that is already in. */
    record Ask(int cause, List<Policy> byState) implements Policy {}

    /** The same routes whatever is reported. */
    static Policy fixed(List<Route> routes) {
        return routes.isEmpty() ? new Done() : new Send(routes.get(0), fixed(routes.subList(1, routes.size())));
    }

    /** Asks only if the answer matters. A state that cannot happen shares the answer of one that can. */
    static Policy ask(Graph graph, int cause, IntFunction<Policy> answer) {
        int[] possible = Days.possibleStates(graph, cause);
        Policy first = answer.apply(possible[0]);
        List<Policy> byState = new ArrayList<>(Collections.nCopies(graph.chances(cause).length, first));
        for (int at = 1; at < possible.length; at++) {
            byState.set(possible[at], answer.apply(possible[at]));
        }
        return byState.stream().allMatch(first::equals) ? first : new Ask(cause, byState);
    }

    /** The routes driven on one day, in order. */
    default List<Route> routesOn(IntUnaryOperator stateOfCause) {
        List<Route> routes = new ArrayList<>();
        Policy step = this;
        while (!(step instanceof Done)) {
            if (step instanceof Send send) {
                routes.add(send.route());
                step = send.next();
            } else if (step instanceof Ask ask) {
                step = ask.byState().get(stateOfCause.applyAsInt(ask.cause()));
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
}
