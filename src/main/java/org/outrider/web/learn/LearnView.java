package org.outrider.web.learn;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.web.ui.Ui;

/** The list of lessons. */
@Route("learn")
@PageTitle("Learn · Outrider")
public final class LearnView extends Div {
    public LearnView(Teaching teaching) {
        addClassName("learn");
        Div cards = Ui.div("cards");
        for (Lesson lesson : teaching.lessons().all()) {
            RouterLink card = new RouterLink(LessonView.class, LessonView.at(lesson));
            card.add(
                    Ui.span("card-number", String.valueOf(cards.getComponentCount() + 1)),
                    new H2(lesson.title()),
                    new Span(lesson.summary()));
            cards.add(card);
        }
        add(
                new LearnBar(Ui.span("", "Learn"), "", new Anchor(".", "Back to the planner")),
                Ui.div(
                        "contents",
                        new H1("What is it worth to know?"),
                        Ui.text(
                                "lead",
                                "Six short lessons on the value of information. Predict the answer, see the arithmetic,"
                                        + " then try to beat the optimiser, alone or as a class."),
                        cards));
    }
}
