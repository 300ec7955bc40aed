package org.outrider.engine.proof;

import org.outrider.engine.run.RunContext;

/** The work that a proof may do, in steps that take about a nanosecond and are the same on every machine. */
final class WorkAllowance {
    private static final long STEPS_BETWEEN_LOOKS = 1_000_000;

    private final RunContext run;
    private final long limit;
    private long spent;
    private long nextLook;

    /** Unwinds a proof that has run out of work or time. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    WorkAllowance(RunContext run, long limit) {
        this.run = run;
        this.limit = limit;
    }

    void spend(long steps) {
        spent += steps;
        if (spent >= nextLook) {
            if (spent > limit || run.stopped()) {
                throw new Exhausted();
            }
            nextLook = Math.min(limit + 1, spent + STEPS_BETWEEN_LOOKS);
        }
    }

    long spent() {
        return spent;
    }

    long left() {
        return limit - spent;
    }

    boolean stopped() {
        return run.stopped();
    }
}
