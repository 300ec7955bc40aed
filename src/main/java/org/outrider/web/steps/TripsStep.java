package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.Place;
import org.outrider.study.Inputs;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.TripEnd;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** Sets where the fleet drives, how large it is, and which roads it may use. It edits the first of the study's trips. */
final class TripsStep extends Step {
    private static final int TRIP = 0;

    private final StudyEditor editor;
    private final StudyMap map;
    private final Map<TripEnd, TextField> ends = new LinkedHashMap<>();
    private final IntegerField vehicles = new IntegerField("Vehicles in the fleet");
    private final Checkbox turns = new Checkbox("Obey turn restrictions");
    private final Checkbox tracks = new Checkbox("Use tracks");
    private final Checkbox privateRoads = new Checkbox("Use private roads");
    private final Checkbox ferries = new Checkbox("Use ferries");
    private final Div problem = new Div();
    private List<Trip> shown = List.of();

    TripsStep(StudyEditor editor, StudyMap map) {
        super(3, "Trips");
        this.editor = editor;
        this.map = map;
        vehicles.setStepButtonsVisible(true);
        vehicles.setHelperText("Those that wait for the reports. Probes are extra.");
        bind(
                vehicles,
                count -> editor.edit(inputs -> {
                    Trip trip = inputs.trips().get(TRIP);
                    int size = required(count, "A fleet needs a whole number of vehicles, at least 1.");
                    return inputs.withTrip(TRIP, new Trip(trip.name(), trip.origin(), trip.destinations(), size));
                }));
        for (Checkbox box : List.of(turns, tracks, privateRoads, ferries)) {
            box.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    Access access = new Access(
                            turns.getValue(), tracks.getValue(), privateRoads.getValue(), ferries.getValue());
                    Ui.attempt(() -> editor.edit(inputs -> inputs.withAccess(access)));
                }
            });
        }
        Details access =
                new Details("Roads that the fleet may use", Ui.div("stack", turns, tracks, privateRoads, ferries));
        access.setVisible(editor.network().network().hasCoordinates());
        add(
                Ui.text("", "Drag the pins A and B, or pick their places on the map."),
                endField("Origin (A)", TripEnd.originOf(TRIP)),
                endField("Destination (B)", new TripEnd(TRIP, 0)),
                problem,
                vehicles,
                access);
        editor.watch(this::refresh);
    }

    @Override
    Optional<String> findProblem() {
        return super.findProblem().or(() -> editor.tripCheck().problem());
    }

    private Div endField(String label, TripEnd end) {
        TextField field = new TextField(label);
        ends.put(end, field);
        field.setPlaceholder(editor.network().network().hasCoordinates() ? "latitude, longitude" : "node id");
        bind(field, text -> editor.move(end, Place.parse(text, editor.network().network())));
        Button pick = Ui.button(
                "Pick",
                () -> map.tools()
                        .pick(
                                "Click the map to set the " + end.word(),
                                place -> Ui.attempt(() -> editor.move(end, place))));
        pick.setIcon(VaadinIcon.CROSSHAIRS.create());
        pick.setAriaLabel("Pick the " + end.word() + " on the map");
        return Ui.div("field-row", field, pick);
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        Optional<String> trouble = editor.tripCheck().problem();
        summarize(trouble.orElseGet(() -> Labels.trips(editor.network().network(), inputs.trips())));
        setClassName("troubled", trouble.isPresent());
        problem.removeAll();
        trouble.ifPresent(message -> problem.add(Ui.problem(message)));
        ends.forEach((end, field) -> {
            Place place = end.in(inputs.trips());
            if (shown.isEmpty() || !place.equals(end.in(shown))) {
                field.setInvalid(false);
            }
            fill(field, place instanceof Place.AtNode node ? node.id() : place.toString());
        });
        shown = inputs.trips();
        fill(vehicles, inputs.trips().get(TRIP).vehicles());
        turns.setValue(inputs.access().turnRestrictions());
        tracks.setValue(inputs.access().tracks());
        privateRoads.setValue(inputs.access().privateRoads());
        ferries.setValue(inputs.access().ferries());
    }
}
