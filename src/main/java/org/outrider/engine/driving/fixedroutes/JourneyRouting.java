package org.outrider.engine.driving.fixedroutes;

import java.util.BitSet;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;

/** Chooses one journey's route on each day. For one thread at a time. */
interface JourneyRouting {
    /** No other report can change its choice. Not a copy. */
    BitSet causes();

    Outcomes.OfJourney drive(Reports reports);

    /** In steps of about a nanosecond. */
    long work();
}
