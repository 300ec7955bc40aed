package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.RouterLink;
import java.util.ArrayList;
import java.util.List;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.web.ui.Ui;

/** Assembles a lesson's screen, and works everything on it out again whenever a slider moves. */
final class LessonPage extends Div {
    private final Lesson lesson;
    private final Lessons lessons;
    private final ExerciseMap map;
    private final Paragraph story = Ui.text("story", "");
    private final List<NativeButton> options = new ArrayList<>();
    private final Button reveal = Ui.button("Reveal the answer", this::reveal, ButtonVariant.LUMO_PRIMARY);
    private final AnswerPanel answer;
    private final LessonCharts graphs = new LessonCharts();
    private SliderPositions dials;

    LessonPage(Lesson lesson, SliderPositions start, TeachingServices teaching) {
        this.lesson = lesson;
        lessons = teaching.lessons();
        dials = start;
        addClassName("learn");
        map = new ExerciseMap(lesson.exercise(dials), teaching);
        map.showMainRoutes(lesson.mainRoutes());
        answer = new AnswerPanel(map::showPlan);
        answer.setVisible(false);
        graphs.setVisible(false);
        Div sliders = Ui.div("sliders");
        lesson.sliders()
                .forEach(slider -> sliders.add(new SliderField(slider, dials.get(slider), value -> {
                    dials = dials.with(slider, value);
                    show();
                })));
        Lesson.Prompt prompt = lesson.prompt(dials);
        for (String text : prompt.options()) {
            int index = options.size();
            options.add(Toggles.create("option", () -> Toggles.choose(options, index), new Text(text)));
        }
        int number = lessons.all().indexOf(lesson) + 1;
        RouterLink next = number < lessons.all().size()
                ? new RouterLink(
                        "Next lesson",
                        LessonView.class,
                        LessonView.at(lessons.all().get(number)))
                : new RouterLink("All lessons", LearnView.class);
        add(
                new LearnBar(
                        number + ". " + lesson.title(),
                        Ui.button("Beat the optimiser", () -> PlayView.open(lesson, dials)),
                        RoomDialog.opener(() -> lesson.exercise(dials), teaching),
                        next),
                Ui.div(
                        "stage",
                        Ui.div("scene", map, sliders, graphs),
                        Ui.div(
                                "script",
                                story,
                                new H2(prompt.question()),
                                Ui.div("options", options.toArray(Component[]::new)),
                                reveal,
                                answer)));
        show();
    }

    private void reveal() {
        addClassName("revealed");
        reveal.setVisible(false);
        answer.setVisible(true);
        graphs.setVisible(true);
        show();
    }

    private void show() {
        story.setText(lesson.prompt(dials).story());
        map.showRisks(lesson.exercise(dials).problem().risks());
        if (answer.isVisible()) {
            Lesson.Answer worked = lessons.answer(lesson, dials);
            for (int at = 0; at < options.size(); at++) {
                options.get(at).setClassName("right", worked.right().contains(at));
            }
            answer.show(worked);
            graphs.show(worked.graphs());
        }
    }
}
