package org.outrider.engine.driving.turnback;

import java.util.Optional;

/** Chooses a vehicle's way on from wherever it is. */
interface Wayfinder {
    /**
     * A way on, for as long as every road tried is open.
     *
     * @param back how many arcs of the trail to drive back along first
     * @param last false if another must be chosen at its end
     */
    record Move(int back, int[] arcs, boolean last) {}

    /**
     * Nothing if it is known that no way is left.
     *
     * @param trail the arcs driven from the start, less those driven back along
     * @param mayGoBack whether the vehicle has just turned round
     */
    Optional<Move> plan(Knowledge known, int[] trail, boolean mayGoBack);
}
