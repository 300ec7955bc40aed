package org.outrider.risk;

import java.util.List;

/** The earlier rules that a rule meets on its roads, by position, and what it does to them. */
public record Overlap(List<Integer> addsTo, List<Integer> replaces) {
    /** Stands for the risks that came with the network. */
    public static final int NETWORK = -1;

    public Overlap {
        addsTo = List.copyOf(addsTo);
        replaces = List.copyOf(replaces);
    }
}
