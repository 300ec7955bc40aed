package org.outrider.engine.dissertation;

/**
 * What a plan saves, and what it took to find that out.
 *
 * @param saving Σ T·(ρ⁰ − λ); NaN if the run was stopped first
 * @param exact false if some of it was sampled
 * @param states the states that the saving accounts for, over all journeys; a sample covers one per draw
 * @param work a measure of time that is the same on every machine
 */
record Evaluation(double saving, boolean exact, long shortestPaths, double states, long work) {
    static final Evaluation NOTHING = new Evaluation(0, true, 0, 0, 0);
    static final Evaluation STOPPED = new Evaluation(Double.NaN, false, 0, 0, 0);

    Evaluation forVehicles(int vehicles) {
        return new Evaluation(vehicles * saving, exact, shortestPaths, states, work);
    }

    Evaluation plus(Evaluation other) {
        return new Evaluation(
                saving + other.saving,
                exact && other.exact,
                shortestPaths + other.shortestPaths,
                Math.min(Double.MAX_VALUE, states + other.states),
                work + other.work);
    }
}
