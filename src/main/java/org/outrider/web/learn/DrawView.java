package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import java.util.Objects;
import java.util.Optional;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Game;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Sketches;
import org.outrider.classroom.Tool;
import org.outrider.classroom.lesson.Lesson;
import org.outrider.classroom.lesson.Lessons;
import org.outrider.classroom.lesson.SketchedLesson;
import org.outrider.classroom.lesson.SliderPositions;
import org.outrider.engine.Plan;
import org.outrider.network.InputException;
import org.outrider.report.LessonFigures;
import org.outrider.study.StoredNames;
import org.outrider.web.ui.Ui;

/** Draw your own: an editor of small networks. The draft lasts as long as the session, and saving makes a study of it. */
@Route("learn/draw")
@PageTitle("Draw your own · Outrider")
public final class DrawView extends Div {
    private final Draft draft;
    private final DrawingBoard board = new DrawingBoard(this::change, this::select);
    private final Select<String> origin = new Select<>();
    private final Select<String> destination = new Select<>();
    private final IntegerField vehicles = new IntegerField("Vehicles");
    private final Div roadPlace = new Div();
    private final Div check = new Div();
    private final Button undo = Ui.button("Undo", this::undo, ButtonVariant.LUMO_TERTIARY);
    private Optional<RoadForm> form = Optional.empty();
    private String selected = "";

    public DrawView(TeachingServices teaching) {
        VaadinSession session = VaadinSession.getCurrent();
        draft = Objects.requireNonNullElseGet(session.getAttribute(Draft.class), Draft::new);
        session.setAttribute(Draft.class, draft);
        addClassNames("learn", "draw");
        TextField name = new TextField("Name of the exercise", draft.name(), "");
        name.setMaxLength(StoredNames.MAX_LENGTH);
        name.addValueChangeListener(change -> draft.rename(change.getValue()));
        origin.setLabel("Start");
        destination.setLabel("Goal");
        vehicles.setManualValidation(true);
        origin.addValueChangeListener(this::changeTrip);
        destination.addValueChangeListener(this::changeTrip);
        vehicles.addValueChangeListener(this::changeTrip);
        Button save = Ui.button("Save as a study", () -> save(teaching.sketches()), ButtonVariant.LUMO_PRIMARY);
        Component room = RoomDialog.opener(
                () -> Exercise.of(draft.name().isBlank() ? "Exercise" : draft.name(), finished(), Tool.SENSOR, 1),
                teaching);
        add(
                new LearnBar("Draw your own", undo, room, save),
                Ui.div(
                        "stage",
                        Ui.div("scene", board),
                        Ui.div(
                                "script",
                                name,
                                Ui.div("field-row even", origin, destination, vehicles),
                                check,
                                roadPlace,
                                starters(teaching.lessons()))));
        select("");
        board.fit();
    }

    private void save(Sketches sketches) {
        UI.getCurrent()
                .navigate("studies/" + sketches.save(draft.name(), finished()).id());
    }

    private Div starters(Lessons lessons) {
        Div links = Ui.div(
                "starters", Ui.span("hint", "Start again from"), Ui.link("A blank page", () -> replace(Sketch.EMPTY)));
        for (Lesson lesson : lessons.all()) {
            if (lesson instanceof SketchedLesson sketched) {
                links.add(Ui.link(lesson.title(), () -> replace(sketched.sketch(SliderPositions.START))));
            }
        }
        return links;
    }

    private void changeTrip(HasValue.ValueChangeEvent<?> event) {
        if (event.isFromClient()) {
            Ui.attempt(vehicles, () -> change(withTripFields()));
        }
    }

    private Sketch withTripFields() {
        return draft.sketch()
                .withTrip(
                        origin.getOptionalValue().orElse(""),
                        destination.getOptionalValue().orElse(""),
                        vehicles.getOptionalValue().orElse(0));
    }

    /** Refuses while a field holds something that the drawing could not take. */
    private Sketch finished() {
        form.ifPresent(RoadForm::getRoad);
        return withTripFields();
    }

    private void replace(Sketch sketch) {
        draft.change(sketch);
        select("");
        board.fit();
    }

    private void undo() {
        draft.undo();
        select(selected);
    }

    private void change(Sketch sketch) {
        draft.change(sketch);
        if (sketch.findRoad(selected).isEmpty()) {
            select("");
        } else {
            show();
        }
    }

    private void select(String road) {
        selected = road;
        form = draft.sketch()
                .findRoad(road)
                .map(found ->
                        new RoadForm(found, changed -> change(draft.sketch().withRoad(changed))));
        roadPlace.removeAll();
        form.ifPresentOrElse(
                roadPlace::add,
                () -> roadPlace.add(
                        Ui.text("picked", "Choose Roads and click a road to give it a name, a time and states.")));
        show();
    }

    private void show() {
        Sketch sketch = draft.sketch();
        board.show(sketch, selected);
        origin.setItems(sketch.junctionIds());
        origin.setValue(sketch.origin().isEmpty() ? null : sketch.origin());
        destination.setItems(sketch.junctionIds());
        destination.setValue(sketch.destination().isEmpty() ? null : sketch.destination());
        vehicles.setValue(sketch.vehicles());
        vehicles.setInvalid(false);
        undo.setEnabled(draft.canUndo());
        check.removeAll();
        try {
            check.add(Ui.text("note good", worth(sketch)));
        } catch (InputException unfinished) {
            check.add(Ui.text("note warning", String.valueOf(unfinished.getMessage())));
        }
    }

    /** Tells the author at once whether the exercise has anything in it to find. */
    private static String worth(Sketch sketch) {
        if (sketch.roads().isEmpty()) {
            throw new InputException("Add a few junctions, then choose Roads and link them.");
        }
        Game game = new Game(Exercise.of("", sketch, Tool.SENSOR, 1));
        String usual =
                "With no information the trip takes " + LessonFigures.minutes(game.costWithoutInformation()) + ". ";
        return game.gap(Plan.EMPTY, game.bestPlan()) > 0
                ? usual + "One sensor, on " + game.describe(game.bestPlan()) + ", cuts it to "
                        + LessonFigures.number(game.expectedCost(game.bestPlan())) + "."
                : usual + "No single sensor would change the route.";
    }
}
