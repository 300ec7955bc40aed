package org.outrider.engine.evacuation;

/**
 * What a deployment costs on each of some days.
 *
 * @param probeCost the probes' real total
 * @param waiting the time until the last report is in
 */
public record Ledger(double[] probeCost, double[] waiting, Fleet fleet) {
    Ledger(Fleet fleet) {
        this(new double[fleet.real().length], new double[fleet.real().length], fleet);
    }

    void addProbe(int day, double cost, boolean inTurn) {
        probeCost[day] += cost;
        waiting[day] = inTurn ? waiting[day] + cost : Math.max(waiting[day], cost);
    }
}
