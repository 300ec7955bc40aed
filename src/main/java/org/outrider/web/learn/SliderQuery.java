package org.outrider.web.learn;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import java.util.stream.Collectors;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.SliderPositions;

/** Carries the positions of a lesson's sliders from page to page, as in {@code ?sliders=30-20}. */
final class SliderQuery {
    private static final String NAME = "sliders";

    private SliderQuery() {}

    static QueryParameters write(Lesson lesson, SliderPositions dials) {
        return dials.equals(SliderPositions.START)
                ? QueryParameters.empty()
                : QueryParameters.of(
                        NAME,
                        lesson.sliders().stream()
                                .map(slider -> String.valueOf(dials.get(slider)))
                                .collect(Collectors.joining("-")));
    }

    /** A slider that the address gives no number for stands where it starts. */
    static SliderPositions read(Lesson lesson, BeforeEnterEvent event) {
        String[] values = event.getLocation()
                .getQueryParameters()
                .getSingleParameter(NAME)
                .orElse("")
                .split("-", -1);
        SliderPositions dials = SliderPositions.START;
        for (int at = 0; at < Math.min(values.length, lesson.sliders().size()); at++) {
            if (values[at].matches("\\d{1,6}")) {
                dials = dials.with(lesson.sliders().get(at), Integer.parseInt(values[at]));
            }
        }
        return dials;
    }
}
