package org.outrider.engine.driving.turnback;

import org.outrider.engine.Timeline;
import org.outrider.engine.driving.Trace;

/** Writes a drive into a trace. */
record TraceWriter(Drivers drivers, Trace trace) implements Driver.Observer {
    @Override
    public void drove(int arc, double minutes, boolean backward, double clock) {
        trace.drive(arc, 0, minutes, backward);
    }

    @Override
    public void metClosure(int arc, Leg next, double clock) {
        trace.note(Timeline.Kind.TURNS_BACK, drivers.model().roads().revealedBy(arc));
        trace.stand(drivers.turnRound());
    }
}
