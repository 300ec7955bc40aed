package org.outrider.engine.graph;

import java.util.BitSet;

/** Sets of causes as values: every operation makes a new set. */
public final class Sets {
    private Sets() {}

    public static BitSet of(int... members) {
        return with(new BitSet(), members);
    }

    public static BitSet with(BitSet set, int... more) {
        BitSet copy = (BitSet) set.clone();
        for (int member : more) {
            copy.set(member);
        }
        return copy;
    }

    public static BitSet without(BitSet set, int member) {
        BitSet copy = (BitSet) set.clone();
        copy.clear(member);
        return copy;
    }

    public static BitSet union(BitSet first, BitSet second) {
        BitSet copy = (BitSet) first.clone();
        copy.or(second);
        return copy;
    }

    public static BitSet common(BitSet first, BitSet second) {
        BitSet copy = (BitSet) first.clone();
        copy.and(second);
        return copy;
    }

    public static BitSet minus(BitSet first, BitSet second) {
        BitSet copy = (BitSet) first.clone();
        copy.andNot(second);
        return copy;
    }
}
