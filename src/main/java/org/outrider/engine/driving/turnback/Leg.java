package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Route;

/**
 * A stretch of a drive, from one choice to the next closure. The legs that may follow hang from it, so a search is made
 * once for all the days that need it.
 */
final class Leg {
    private final Knowledge known;
    private final int[] trail;
    private final int[] back;
    private final Route route;
    private final boolean hasWay;
    private final boolean last;
    private final int[] asks;
    private final Map<Long, Leg> next = new HashMap<>(2);

    /**
     * @param before the trail before any of it is driven back along
     * @param asks the causes whose reports must be looked at before it is driven
     */
    Leg(Knowledge known, int[] before, Optional<Wayfinder.Move> move, Route route, int[] asks) {
        this.known = known;
        this.route = route;
        this.asks = asks;
        hasWay = move.isPresent();
        last = move.map(Wayfinder.Move::last).orElse(true);
        trail = before;
        back = new int[move.map(Wayfinder.Move::back).orElse(0)];
        Arrays.setAll(back, step -> before[before.length - 1 - step]);
    }

    Knowledge known() {
        return known;
    }

    int[] trailBefore() {
        return trail;
    }

    /** After driving back, and then so many of its arcs. */
    int[] trailAfter(int steps) {
        return Ints.concat(Arrays.copyOf(trail, trail.length - back.length), Arrays.copyOf(route.arcs(), steps));
    }

    /** The arcs to drive backward first, in that order. */
    int[] back() {
        return back;
    }

    Route route() {
        return route;
    }

    boolean hasWay() {
        return hasWay;
    }

    boolean isLast() {
        return last;
    }

    int[] asks() {
        return asks;
    }

    /** By the answers to its questions, or else by the step at which it ends. */
    Map<Long, Leg> next() {
        return next;
    }
}
