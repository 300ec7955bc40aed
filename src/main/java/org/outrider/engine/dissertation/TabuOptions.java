package org.outrider.engine.dissertation;

import java.util.BitSet;
import java.util.stream.IntStream;

/** What the tabu search chooses among, by number: causes to watch, or routes to drive. A plan is some of the numbers. */
interface TabuOptions {
    int size();

    /** The causes that an option reveals. Not a copy. */
    int[] causes(int option);

    /** What every plan reveals. Not a copy. */
    BitSet alreadyRevealed();

    /** What an option adds to the system cost. */
    double cost(int option);

    /** Whether a plan may hold an option more than once. */
    boolean mayRepeat();

    /** The plan, and as many of the other options as fit into it, tried in order. */
    int[] extend(int[] plan, int[] more);

    default BitSet revealedByAll() {
        return revealedBy(IntStream.range(0, size()).toArray());
    }

    default BitSet revealedBy(int[] plan) {
        BitSet revealed = (BitSet) alreadyRevealed().clone();
        for (int option : plan) {
            for (int cause : causes(option)) {
                revealed.set(cause);
            }
        }
        return revealed;
    }
}
