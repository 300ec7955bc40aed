package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.report.InputText;
import org.outrider.report.PinText;
import org.outrider.report.PlaceNames;
import org.outrider.report.Words;
import org.outrider.study.Inputs;
import org.outrider.study.StoredNames;
import org.outrider.web.files.TripsDialog;
import org.outrider.web.map.Streets;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.TripEnd;
import org.outrider.web.ui.Ui;

/** Lists the trips, and sets where the chosen one drives and how large it is, and which roads all of them may use. */
final class TripsStep extends Step {
    private final StudyEditor editor;
    private final StudyMap map;
    private final Div list = Ui.div("trip-list");
    private final TextField name = new TextField("Name of the trip");
    private final Div nameRow;
    private final EndRow origin = new EndRow();
    private final List<EndRow> destinations = new ArrayList<>();
    private final Div destinationRows = new Div();
    private final Button share = Ui.quietButton("Use for every trip", this::shareDestinations);
    private final IntegerField vehicles = new IntegerField("Vehicles in the fleet");
    private final Checkbox turns = new Checkbox("Obey turn restrictions");
    private final Checkbox tracks = new Checkbox("Use tracks");
    private final Checkbox privateRoads = new Checkbox("Use private roads");
    private final Checkbox ferries = new Checkbox("Use ferries");
    private final Div problem = new Div();
    private List<Object> listed = List.of();
    private int chosen;

    TripsStep(StudyEditor editor, StudyMap map) {
        super(3, "Trips");
        this.editor = editor;
        this.map = map;
        name.setMaxLength(StoredNames.MAX_LENGTH);
        bind(name, text -> editTrip(trip -> trip.withName(text.strip())));
        nameRow = Ui.div("field-row", name, Ui.iconButton(VaadinIcon.TRASH, "Remove this trip", this::removeTrip));
        vehicles.setStepButtonsVisible(true);
        vehicles.setHelperText("Those that wait for the reports. Probes are extra.");
        bind(
                vehicles,
                count -> editTrip(trip ->
                        trip.withVehicles(required(count, "A fleet needs a whole number of vehicles, at least 1."))));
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
        origin.wire();
        add(
                Ui.text("", "Drag the pins, pick places on the map, or type a street."),
                list,
                Ui.div(
                        "button-grid",
                        Ui.toolButton(VaadinIcon.PLUS, "Add a trip", this::addTrip),
                        Ui.toolButton(
                                VaadinIcon.TABLE,
                                "Load trips…",
                                () -> new TripsDialog(
                                                editor::network,
                                                trips -> editor.edit(inputs -> TripEdits.replaced(inputs, trips)))
                                        .open())),
                nameRow,
                origin,
                destinationRows,
                Ui.div("buttons", Ui.quietButton("Add a destination", this::addDestination), share),
                problem,
                vehicles,
                access);
        editor.watch(this::refresh);
    }

    @Override
    Optional<String> findProblem() {
        return super.findProblem().or(() -> editor.tripCheck().problem());
    }

    private Trip trip() {
        return editor.inputs().trips().get(chosen);
    }

    private void editTrip(UnaryOperator<Trip> change) {
        editor.edit(inputs -> inputs.withTrip(chosen, change.apply(trip())));
    }

    private void editDestinations(Consumer<List<Place>> change) {
        List<Place> places = new ArrayList<>(trip().destinations());
        change.accept(places);
        if (Set.copyOf(places).size() < places.size()) {
            throw new InputException("That is already a destination of this trip.");
        }
        editTrip(trip -> trip.withDestinations(places));
    }

    private Place onNetwork(Place place) {
        editor.network().locator(editor.inputs().access()).getNode(place);
        return place;
    }

    private void pick(String instruction, Consumer<Place> then) {
        map.tools().pick(instruction, place -> Ui.attempt(() -> then.accept(onNetwork(place))));
    }

    private void addTrip() {
        pick("Click the map where the new trip starts", place -> {
            editor.edit(inputs -> TripEdits.added(inputs, place, chosen));
            choose(editor.inputs().trips().size() - 1);
        });
    }

    private void removeTrip() {
        editor.edit(inputs -> TripEdits.removed(inputs, chosen));
        choose(chosen);
    }

    private void addDestination() {
        pick(
                "Click the map at another place where this trip may end",
                place -> editDestinations(all -> all.add(place)));
    }

    private void shareDestinations() {
        List<Place> places = trip().destinations();
        editor.edit(inputs -> inputs.withTrips(inputs.trips().stream()
                .map(trip -> trip.withDestinations(places))
                .toList()));
    }

    private void choose(int index) {
        map.tools().stop();
        chosen = index;
        name.setInvalid(false);
        vehicles.setInvalid(false);
        Stream.concat(Stream.of(origin), destinations.stream()).forEach(row -> row.field.setInvalid(false));
        refresh();
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        List<Trip> trips = inputs.trips();
        chosen = Math.min(chosen, trips.size() - 1);
        Optional<String> trouble = editor.tripCheck().problem();
        summarize(trouble.orElseGet(() -> InputText.trips(editor.network().network(), trips)));
        setClassName("troubled", trouble.isPresent());
        problem.removeAll();
        trouble.ifPresent(message -> problem.add(Ui.problem(message)));
        PinText.findWarning(trips, editor.network().spots(inputs.access()))
                .ifPresent(message -> problem.add(Ui.text("note warning", message)));
        showList(trips);
        nameRow.setVisible(trips.size() > 1);
        fill(name, trip().name());
        origin.show(TripEnd.originOf(chosen));
        showDestinations();
        share.setVisible(trips.stream().anyMatch(trip -> !trip.destinations().equals(trip().destinations())));
        fill(vehicles, trip().vehicles());
        turns.setValue(inputs.access().turnRestrictions());
        tracks.setValue(inputs.access().tracks());
        privateRoads.setValue(inputs.access().privateRoads());
        ferries.setValue(inputs.access().ferries());
    }

    /** Rows are kept while their number is the same, or a click that ends an edit would land on a row that has gone. */
    private void showList(List<Trip> trips) {
        list.setVisible(trips.size() > 1);
        if (listed.equals(List.of(trips, chosen))) {
            return;
        }
        listed = List.of(trips, chosen);
        if (list.getComponentCount() != trips.size()) {
            list.removeAll();
            IntStream.range(0, trips.size()).forEach(index -> list.add(new TripRow(index)));
        }
        list.getChildren().forEach(row -> ((TripRow) row).show(trips));
    }

    private void showDestinations() {
        int count = trip().destinations().size();
        while (destinations.size() < count) {
            EndRow row = new EndRow();
            row.wire();
            destinations.add(row);
            destinationRows.add(row);
        }
        for (int index = 0; index < destinations.size(); index++) {
            destinations.get(index).setVisible(index < count);
            if (index < count) {
                destinations.get(index).show(new TripEnd(chosen, index));
            } else {
                destinations.get(index).field.setInvalid(false);
            }
        }
    }

    private final class TripRow extends NativeButton {
        private final int index;
        private final Span title = Ui.span("row-title", "");
        private final Span size = Ui.span("hint", "");

        TripRow(int index) {
            this.index = index;
            addClassName("row");
            add(Ui.span("token origin", "A" + (index + 1)), title, size);
            addClickListener(click -> choose(index));
        }

        void show(List<Trip> trips) {
            title.setText(PlaceNames.trip(trips, index));
            size.setText(Words.count(trips.get(index).vehicles(), "vehicle"));
            getElement().setAttribute("aria-pressed", String.valueOf(index == chosen));
        }
    }

    /** One end of the chosen trip. A destination that is typed or picked here changes for this trip alone. */
    private final class EndRow extends Div {
        private final TextField field = new TextField();
        private final Button pick = Ui.button("Pick", this::pickOnMap);
        private final Button remove = Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Remove", this::removeDestination);
        private TripEnd end = TripEnd.originOf(0);
        private @Nullable Place shown;

        void wire() {
            addClassNames("field-row", "trip-end");
            Network network = editor.network().network();
            field.setPlaceholder(network.hasCoordinates() ? "street, or lat, lon" : "node id");
            bind(field, text -> moveTo(onNetwork(Streets.of(editor.network()).parsePlace(text))));
            pick.setIcon(VaadinIcon.CROSSHAIRS.create());
            add(field, pick, remove);
        }

        void show(TripEnd value) {
            end = value;
            List<Trip> trips = editor.inputs().trips();
            boolean several = !end.isOrigin() && trip().destinations().size() > 1;
            String token = end.token(trips);
            field.setLabel(
                    (end.isOrigin() ? "Origin" : end.destination() > 0 ? "Or" : "Destination") + " (" + token + ")");
            pick.setAriaLabel("Pick " + (several ? "destination " + token : "the " + end.word()) + " on the map");
            remove.setAriaLabel("Remove destination " + token);
            remove.setVisible(several);
            Place place = end.in(trips);
            if (!place.equals(shown)) {
                field.setInvalid(false);
            }
            shown = place;
            fill(field, place instanceof Place.AtNode node ? node.id() : place.toString());
            String near = PlaceNames.place(editor.network().network(), place);
            field.setHelperText(place instanceof Place.AtPoint && !near.equals(place.toString()) ? "Near " + near : "");
        }

        private void pickOnMap() {
            pick("Click the map to set the " + end.word(), this::moveTo);
        }

        private void moveTo(Place place) {
            if (end.isOrigin()) {
                editTrip(trip -> trip.withOrigin(place));
            } else if (isVisible()) {
                editDestinations(all -> all.set(end.destination(), place));
            }
        }

        private void removeDestination() {
            map.tools().stop();
            editDestinations(all -> all.remove(end.destination()));
        }
    }
}
