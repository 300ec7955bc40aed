package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import java.util.Optional;
import org.outrider.classroom.lesson.Lesson;

/** One lesson: its map and sliders, its question and, once the class has predicted, its answer. */
@Route("learn/:lesson")
public final class LessonView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final TeachingServices teaching;
    private String title = "Learn";

    public LessonView(TeachingServices teaching) {
        this.teaching = teaching;
        setSizeFull();
    }

    static RouteParameters at(Lesson lesson) {
        return new RouteParameters("lesson", lesson.id());
    }

    static Optional<Lesson> findLesson(BeforeEnterEvent event, TeachingServices teaching) {
        return event.getRouteParameters().get("lesson").flatMap(teaching.lessons()::find);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        findLesson(event, teaching)
                .ifPresentOrElse(
                        lesson -> {
                            title = lesson.title();
                            removeAll();
                            add(new LessonPage(lesson, SliderQuery.read(lesson, event), teaching));
                        },
                        () -> event.rerouteToError(NotFoundException.class));
    }

    @Override
    public String getPageTitle() {
        return title + " · Outrider";
    }
}
