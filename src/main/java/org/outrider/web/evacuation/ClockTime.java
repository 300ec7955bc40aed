package org.outrider.web.evacuation;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.time.Instant;

/** A time of day, which the browser writes in the reader's own zone. */
@Tag("clock-time")
final class ClockTime extends Component {
    private ClockTime(String attribute, long millis) {
        getElement().setAttribute(attribute, String.valueOf(millis));
    }

    static ClockTime at(Instant time) {
        return new ClockTime("at", time.toEpochMilli());
    }

    /** It keeps that far ahead of the present. */
    static ClockTime inMinutes(double minutes) {
        return new ClockTime("ahead", Math.round(60_000 * minutes));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://assets/evacuation/clock-time.js");
    }
}
