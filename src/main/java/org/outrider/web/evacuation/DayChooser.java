package org.outrider.web.evacuation;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.network.InputException;
import org.outrider.report.PlaceNames;
import org.outrider.report.Severity;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Chooses the day to play: one of the random ones, with any roads that the user sets to a state of their own. */
final class DayChooser extends Div {
    private final StudyMap map;
    private final Supplier<Risks> risks;
    private final Runnable changed;
    private final Map<String, String> states = new LinkedHashMap<>();
    private final Span title = Ui.span("row-title", "");
    private final Button previous = Ui.quietButton("Back", () -> step(-1));
    private final Div rows = Ui.div("list");
    private int day;

    DayChooser(StudyMap map, Supplier<Risks> risks, Runnable changed) {
        this.map = map;
        this.risks = risks;
        this.changed = changed;
        ComboBox<Cause> search = CauseFinder.search("Set a road or bridge yourself", risks);
        search.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                set(change.getValue());
                search.clear();
            }
        });
        map.tools().onRoadClick(link -> {
            Risks known = risks.get();
            if (known.causeOf(link) == Risks.NO_CAUSE) {
                throw new InputException("No rule puts this road at risk, so it is the same on every day.");
            }
            Arrays.stream(known.causesOf(link)).mapToObj(known::cause).forEach(this::set);
        });
        add(
                new H3("The day"),
                Ui.div("field-row", title, previous, Ui.toolButton(VaadinIcon.RANDOM, "Draw another", () -> step(1))),
                search,
                rows);
        show();
    }

    int day() {
        return day;
    }

    /** By cause id. */
    Map<String, String> states() {
        return states;
    }

    private void step(int by) {
        day = Math.max(0, day + by);
        update();
    }

    /** Starts from its worst state, which is what people most want to try. */
    private void set(Cause cause) {
        List<String> possible = possibleStates(cause);
        Collections.reverse(possible);
        states.putIfAbsent(
                cause.id(),
                Collections.min(possible, Comparator.comparing(state -> Severity.of(risks.get(), cause.id(), state))));
        update();
    }

    private static List<String> possibleStates(Cause cause) {
        return IntStream.range(0, cause.stateCount())
                .filter(state -> cause.chances().get(state) > 0)
                .mapToObj(cause.stateNames()::get)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void update() {
        show();
        changed.run();
    }

    private void show() {
        title.setText("Random day " + (day + 1));
        previous.setEnabled(day > 0);
        rows.removeAll();
        Risks known = risks.get();
        states.forEach(
                (id, state) -> rows.add(row(known.cause(known.findCause(id).orElseThrow()), state)));
        map.select(states.keySet().stream()
                .flatMapToInt(id -> Arrays.stream(CauseFinder.links(known, id)))
                .toArray());
    }

    private Div row(Cause cause, String state) {
        String name = PlaceNames.cause(risks.get(), cause.id());
        Select<String> choice = new Select<>();
        choice.setAriaLabel("State of " + name);
        choice.setItems(possibleStates(cause));
        choice.setValue(state);
        choice.addValueChangeListener(change -> {
            states.put(cause.id(), change.getValue());
            changed.run();
        });
        return Ui.div(
                "row set-road",
                Ui.span("row-text", name),
                choice,
                Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Leave " + name + " to chance", () -> {
                    states.remove(cause.id());
                    update();
                }));
    }
}
