package org.outrider.web.rules;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.outrider.network.InputException;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.web.ui.Ui;

/** Roads picked by their class, and by whether they are bridges, tunnels or fords. */
final class KindsOfRoad extends RoadChoice {
    private final MultiSelectComboBox<RoadClass> classes = new MultiSelectComboBox<>("Class", RoadClass.values());
    private final CheckboxGroup<Structure> structures = new CheckboxGroup<>();
    private final NumberField span = new NumberField("Spanning at least");

    KindsOfRoad(Rule rule, Runnable onChange) {
        Selector.Kinds kinds = rule.roads() instanceof Selector.Kinds saved ? saved : Selector.Kinds.ALL;
        classes.setItemLabelGenerator(KindsOfRoad::word);
        classes.setPlaceholder("any");
        classes.setValue(kinds.classes());
        structures.setAriaLabel("Only these structures");
        structures.setItems(Arrays.stream(Structure.values())
                .filter(kind ->
                        kinds.structures().contains(kind) || (kind != Structure.ROAD && kind != Structure.FERRY))
                .toList());
        structures.setItemLabelGenerator(kind -> word(kind) + "s");
        structures.setValue(kinds.structures());
        span.setSuffixComponent(new Span("m"));
        span.setValue(kinds.minSpanMeters());
        span.setEnabled(!structures.isEmpty());
        classes.addValueChangeListener(change -> onChange.run());
        span.addValueChangeListener(change -> onChange.run());
        structures.addValueChangeListener(change -> {
            span.setEnabled(!structures.isEmpty());
            onChange.run();
        });
        add(Ui.div("field-row", new Span("Only"), structures), Ui.div("field-row even", classes, span));
    }

    @Override
    Selector getRoads() {
        double meters = span.getOptionalValue().orElse(0.0);
        if (meters < 0) {
            throw new InputException("A span must be 0 m or more.");
        }
        return new Selector.Kinds(classes.getValue(), structures.getValue(), structures.isEmpty() ? 0 : meters);
    }

    @Override
    String suggestName() {
        String what = structures.isEmpty()
                ? "roads"
                : structures.getValue().stream()
                        .sorted()
                        .map(kind -> word(kind) + "s")
                        .collect(Collectors.joining(" and "));
        String which =
                classes.getValue().stream().sorted().map(KindsOfRoad::word).collect(Collectors.joining(", "));
        return "All " + (which + " " + what).strip();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
