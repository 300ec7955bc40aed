package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.router.RouterLink;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Game;
import org.outrider.classroom.GameDay;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.engine.Plan;
import org.outrider.network.InputException;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** Beat the optimiser: one student's plan for a lesson or a small study, tried on as many random days as they like. */
@Route("learn/:lesson/play")
@RouteAlias("learn/studies/:study")
@PageTitle("Beat the optimiser · Outrider")
public final class PlayView extends Div implements BeforeEnterObserver {
    private final TeachingServices teaching;

    public PlayView(TeachingServices teaching) {
        this.teaching = teaching;
        addClassName("learn");
    }

    static void open(Lesson lesson, SliderPositions dials) {
        UI.getCurrent().navigate(PlayView.class, LessonView.at(lesson), SliderQuery.write(lesson, dials));
    }

    public static void open(Study study) {
        UI.getCurrent().navigate("learn/studies/" + study.id());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        removeAll();
        Optional<Study> study = event.getRouteParameters().get("study").flatMap(teaching.studies()::find);
        if (study.isPresent()) {
            show(study.get());
            return;
        }
        LessonView.findLesson(event, teaching)
                .ifPresentOrElse(
                        lesson -> show(lesson, SliderQuery.read(lesson, event)),
                        () -> event.rerouteToError(NotFoundException.class));
    }

    private void show(Lesson lesson, SliderPositions dials) {
        RouterLink back = new RouterLink("Back to the lesson", LessonView.class, LessonView.at(lesson));
        back.setQueryParameters(SliderQuery.write(lesson, dials));
        show(lesson.exercise(dials), back);
    }

    private void show(Study study) {
        Anchor back = new Anchor("studies/" + study.id(), "Back to the study");
        try {
            show(Exercise.of(study, teaching.networks().get(study.networkId())), back);
        } catch (InputException unsuitable) {
            add(
                    new LearnBar(study.name(), back),
                    Ui.div(
                            "entry",
                            new H2("This study cannot be played in class"),
                            Ui.problem(String.valueOf(unsuitable.getMessage()))));
        }
    }

    private void show(Exercise exercise, Component back) {
        add(
                new LearnBar(
                        "Beat the optimiser: " + exercise.title(), RoomDialog.opener(() -> exercise, teaching), back),
                new Round(new Game(exercise), teaching));
    }

    private static final class Round extends Div {
        private static final int FEW_DAYS = 5;
        private static final int MANY_DAYS = 100;
        private static final int MAX_DAYS = 1000;

        private final Game game;
        private final ExerciseMap map;
        private final PlanPicker picker;
        private final Div outcome = new Div();

        Round(Game game, TeachingServices teaching) {
            this.game = game;
            addClassName("stage");
            map = new ExerciseMap(game.exercise(), teaching);
            picker = new PlanPicker(
                    game,
                    map,
                    "Play " + FEW_DAYS + " days",
                    plan -> play(plan, ThreadLocalRandom.current().nextLong(), FEW_DAYS));
            add(Ui.div("scene", map), Ui.div("script", picker, outcome));
        }

        private void play(Plan plan, long seed, int days) {
            Div buttons = Ui.div("buttons");
            for (int more : List.of(FEW_DAYS, MANY_DAYS)) {
                Button button = Ui.button("Play " + more + " more days", () -> play(plan, seed, days + more));
                button.setEnabled(days + more <= MAX_DAYS);
                buttons.add(button);
            }
            buttons.add(Ui.button("Try another plan", this::startAgain, ButtonVariant.LUMO_TERTIARY));
            picker.setVisible(false);
            outcome.removeAll();
            outcome.add(
                    new Scorecard(
                            game, plan, GameDay.draw(game.exercise().problem().risks(), seed, days), true, map),
                    buttons);
        }

        private void startAgain() {
            outcome.removeAll();
            picker.setVisible(true);
            picker.clear();
        }
    }
}
