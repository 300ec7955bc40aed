package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.Locator;
import org.outrider.network.Place;
import org.outrider.report.PlaceNames;
import org.outrider.report.Words;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
import org.outrider.web.map.StudyMap;
import org.outrider.web.rules.RoadRules;
import org.outrider.web.ui.Ui;

/** Lets the user place sensors, or the waypoints of probes, and marks them on the map. */
final class OwnPlan extends Div {
    private final StudyEditor editor;
    private final StudyMap map;
    private @Nullable List<Object> shown;

    OwnPlan(StudyEditor editor, StudyMap map) {
        this.editor = editor;
        this.map = map;
        addClassName("list");
        editor.watch(this::refresh);
    }

    private void refresh() {
        Question question = editor.inputs().question();
        List<Object> wanted = List.of(question, editor.inputs().trips().size());
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        removeAll();
        List<Marker> markers = new ArrayList<>();
        if (question instanceof Question.GivenSensors sensors) {
            showSensors(sensors.links(), markers);
        } else if (question instanceof Question.GivenProbes probes) {
            showProbes(probes.probes(), markers);
        }
        if (PlanStep.isOwn(question)) {
            add(Ui.hint("Outrider prices your plan, and finds the best one of the same size to set beside it."));
        }
        map.setLayer(
                "own",
                markers.isEmpty() ? null : new Layer.Markers(markers),
                new Legend.Entry(question instanceof Question.GivenSensors ? "Your sensor" : "Your waypoint", "own"));
    }

    private void showSensors(List<String> links, List<Marker> markers) {
        Risks risks = editor.network().resolve(editor.inputs().rules()).risks();
        for (String id : links) {
            String name = PlaceNames.sensor(risks, id);
            boolean certain = risks.causeOf(risks.network().getLink(id)) == Risks.NO_CAUSE;
            markers.add(Marker.of(map.drawing().siteOf(id), "own", "S"));
            add(Ui.row(
                    Ui.span("row-title", name),
                    certain ? "Not at risk, so there is nothing to report" : "",
                    Ui.iconButton(
                            VaadinIcon.CLOSE_SMALL, "Remove the sensor on " + name, () -> toggleSensor(List.of(id)))));
        }
        add(Ui.toolButton(
                VaadinIcon.CURSOR,
                "Place sensors",
                () -> map.tools()
                        .use(
                                "Click roads to add or remove sensors",
                                click -> click.link()
                                        .ifPresent(link -> toggleSensor(RoadRules.wholeRoad(editor.network(), link))),
                                () -> {})));
    }

    private void toggleSensor(List<String> road) {
        if (editor.inputs().question() instanceof Question.GivenSensors sensors) {
            List<String> links = new ArrayList<>(sensors.links());
            if (!links.removeAll(road)) {
                links.add(road.get(0));
            }
            editor.edit(inputs -> inputs.withQuestion(new Question.GivenSensors(links)));
        }
    }

    private void showProbes(List<Question.Itinerary> probes, List<Marker> markers) {
        for (int index = 0; index < probes.size(); index++) {
            List<Place> waypoints = probes.get(index).waypoints();
            for (int stop = 0; stop < waypoints.size(); stop++) {
                markers.add(Marker.of(
                        map.drawing().pointOf(waypoints.get(stop)), "own", "P" + (index + 1) + "·" + (stop + 1)));
            }
            add(probeRow(probes, index));
        }
        add(Ui.toolButton(VaadinIcon.PLUS, "Add a probe", () -> {
            editProbes(all -> all.add(new Question.Itinerary(0, List.of(), List.of())));
            placeWaypoints(probes.size());
        }));
    }

    private Div probeRow(List<Question.Itinerary> probes, int index) {
        Question.Itinerary probe = probes.get(index);
        String name = "probe " + (index + 1);
        String way = probe.waypoints().stream()
                .map(place -> PlaceNames.place(editor.network().network(), place))
                .collect(Collectors.joining(" → "));
        if (way.isEmpty()) {
            way = probe.links().isEmpty()
                    ? "Takes the usual route"
                    : "Drives " + Words.count(probe.links().size(), "given link");
        }
        Button remove = Ui.iconButton(VaadinIcon.TRASH, "Remove " + name, () -> {
            map.tools().stop();
            editProbes(all -> all.remove(index));
        });
        remove.setEnabled(probes.size() > 1);
        Div title = Ui.div("field-row", Ui.span("row-title", "Probe " + (index + 1)));
        if (editor.inputs().trips().size() > 1) {
            title.add(tripChoice(probe, index));
        }
        return Ui.row(
                title,
                way,
                Ui.iconButton(VaadinIcon.MAP_MARKER, "Add waypoints for " + name, () -> placeWaypoints(index)),
                Ui.iconButton(
                        VaadinIcon.ERASER, "Clear the waypoints of " + name, () -> editWaypoints(index, List::clear)),
                remove);
    }

    private Select<Integer> tripChoice(Question.Itinerary probe, int index) {
        List<Trip> trips = editor.inputs().trips();
        Select<Integer> choice = new Select<>();
        choice.setAriaLabel("Trip of probe " + (index + 1));
        choice.setItems(IntStream.range(0, trips.size()).boxed().toList());
        choice.setItemLabelGenerator(trip -> PlaceNames.trip(trips, trip));
        choice.setValue(probe.trip() < trips.size() ? probe.trip() : null);
        choice.addValueChangeListener(change -> Ui.attempt(() -> editProbes(
                all -> all.set(index, new Question.Itinerary(change.getValue(), List.of(), probe.waypoints())))));
        return choice;
    }

    private void placeWaypoints(int index) {
        map.tools()
                .use(
                        "Click the places that probe " + (index + 1) + " should pass, in order",
                        click -> {
                            new Locator(
                                            editor.network().network(),
                                            editor.inputs().access())
                                    .getNode(click.place());
                            editWaypoints(index, waypoints -> waypoints.add(click.place()));
                        },
                        () -> {});
    }

    private void editWaypoints(int index, Consumer<List<Place>> change) {
        editProbes(all -> {
            if (index < all.size()) {
                List<Place> waypoints = new ArrayList<>(all.get(index).waypoints());
                change.accept(waypoints);
                all.set(index, new Question.Itinerary(all.get(index).trip(), List.of(), waypoints));
            }
        });
    }

    private void editProbes(Consumer<List<Question.Itinerary>> change) {
        if (editor.inputs().question() instanceof Question.GivenProbes probes) {
            List<Question.Itinerary> all = new ArrayList<>(probes.probes());
            change.accept(all);
            editor.edit(inputs -> inputs.withQuestion(new Question.GivenProbes(all)));
        }
    }
}
