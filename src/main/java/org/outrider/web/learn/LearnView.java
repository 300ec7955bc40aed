package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import java.time.Duration;
import java.time.Instant;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.room.Room;
import org.outrider.report.Words;
import org.outrider.web.ui.Ui;

/** The list of lessons. */
@Route("learn")
@PageTitle("Learn · Outrider")
public final class LearnView extends Div {
    public LearnView(TeachingServices teaching) {
        addClassName("learn");
        Div cards = Ui.div("cards");
        for (Lesson lesson : teaching.lessons().all()) {
            cards.add(card(
                    new RouterLink(LessonView.class, LessonView.at(lesson)),
                    new Span(String.valueOf(cards.getComponentCount() + 1)),
                    lesson.title(),
                    lesson.summary()));
        }
        Div more = Ui.div(
                "cards tools",
                card(
                        new RouterLink(DrawView.class),
                        VaadinIcon.PENCIL.create(),
                        "Draw your own",
                        "Build an exercise from junctions and roads, and save it as a study."),
                card(
                        new Anchor("studies"),
                        VaadinIcon.ACADEMY_CAP.create(),
                        "Play a study",
                        "Open a small study, and press Play in class, the cap in its top bar."),
                card(
                        new RouterLink(JoinView.class),
                        VaadinIcon.MOBILE.create(),
                        "Join a room",
                        "For students: enter the code that your instructor shows."));
        for (Room room : teaching.rooms().listOwn()) {
            long hours = Duration.between(Instant.now(), room.expiresAt()).toHours();
            more.add(card(
                    new RouterLink(RoomView.class, RoomView.at(room)),
                    VaadinIcon.GROUP.create(),
                    "Your room " + room.code(),
                    room.title() + ". It expires within " + Words.count(hours + 1, "hour") + "."));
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
                        cards,
                        more));
    }

    private static <T extends Component & HasComponents> T card(T link, Component symbol, String title, String detail) {
        symbol.addClassName("card-symbol");
        link.add(symbol, new H2(title), new Span(detail));
        return link;
    }
}
