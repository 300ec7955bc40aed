package org.outrider.web.evacuation;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.outrider.engine.Driving;
import org.outrider.engine.Rehearsal;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.report.StrategyText;
import org.outrider.report.Words;
import org.outrider.study.Inputs;
import org.outrider.web.ui.Ui;

/** Chooses how information is gathered, and how the fleet behaves. */
final class StrategyChooser extends Div {
    private static final int BATCHES = 3;
    private static final double INTERVAL = 3;

    private final RadioButtonGroup<Rehearsal.Strategy> strategy = new RadioButtonGroup<>();
    private final Checkbox reroute = new Checkbox("Re-route on the way", true);
    private final Driving driving;
    private final IntegerField batches = new IntegerField("Batches");
    private final NumberField interval = new NumberField();
    private final Map<Rehearsal.Strategy, String> names = new EnumMap<>(Rehearsal.Strategy.class);

    StrategyChooser(Inputs inputs, CostUnit unit, Runnable changed) {
        driving = inputs.driving();
        names.put(Rehearsal.Strategy.NO_INFORMATION, "No information");
        names.put(Rehearsal.Strategy.SENSORS, "Sensors");
        names.put(Rehearsal.Strategy.PROBES_TOGETHER, "Probes together");
        names.put(Rehearsal.Strategy.PROBES_ONE_BY_ONE, "Probes one by one");
        names.put(Rehearsal.Strategy.PARALLEL, "Parallel release");
        strategy.setAriaLabel("Strategy");
        strategy.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        strategy.setItems(Rehearsal.Strategy.values());
        strategy.setItemLabelGenerator(this::name);
        strategy.setValue(
                !inputs.asksAboutProbes()
                        ? Rehearsal.Strategy.SENSORS
                        : inputs.sendsOneByOne()
                                ? Rehearsal.Strategy.PROBES_ONE_BY_ONE
                                : Rehearsal.Strategy.PROBES_TOGETHER);
        reroute.setHelperText("After a report, or by turning back at a closure. Off, this is what Plan assumes.");
        reroute.setVisible(!driving.turnsBack());
        batches.setValue(BATCHES);
        interval.setLabel(unit.isMinutes() ? "Minutes apart" : "Time apart");
        interval.setValue(INTERVAL);
        Stream.<HasValue<?, ?>>of(strategy, reroute, batches, interval)
                .forEach(field -> field.addValueChangeListener(change -> {
                    explain();
                    changed.run();
                }));
        add(
                new H3("The strategy"),
                strategy,
                reroute,
                new H3("For parallel release"),
                Ui.div("field-row even", batches, interval));
        explain();
    }

    /** Puts the sizes of the plans into the strategies' names. */
    void count(Rehearsal rehearsal) {
        int sensors = rehearsal
                .findResult(Rehearsal.Strategy.SENSORS)
                .orElseThrow()
                .plan()
                .sensors()
                .size();
        int probes = rehearsal
                .findResult(Rehearsal.Strategy.PROBES_TOGETHER)
                .orElseThrow()
                .probeCount();
        int inTurn = rehearsal
                .findResult(Rehearsal.Strategy.PROBES_ONE_BY_ONE)
                .orElseThrow()
                .probeCount();
        names.put(Rehearsal.Strategy.SENSORS, Words.count(sensors, "sensor"));
        names.put(Rehearsal.Strategy.PROBES_TOGETHER, StrategyText.probes(probes, "together"));
        names.put(Rehearsal.Strategy.PROBES_ONE_BY_ONE, StrategyText.probes(inTurn, "one by one"));
        strategy.setItemLabelGenerator(this::name);
    }

    String name(Rehearsal.Strategy of) {
        return Objects.requireNonNull(names.get(of));
    }

    Rehearsal.Strategy strategy() {
        return strategy.getValue();
    }

    /** Refuses fields that make no sense. */
    Rehearsal.Conduct conduct() {
        return new Rehearsal.Conduct(
                reroute.getValue(),
                batches.getOptionalValue().orElseThrow(() -> new InputException("Enter a whole number of batches.")),
                interval.getOptionalValue().orElseThrow(() -> new InputException("Enter the time between batches.")));
    }

    private void explain() {
        boolean radio = driving.turnsBack();
        strategy.setHelperText(
                switch (strategy()) {
                    case NO_INFORMATION -> "Everyone leaves at once, on the usual route.";
                    case SENSORS -> "The sensors report, and everyone leaves at once.";
                    case PROBES_TOGETHER ->
                        radio
                                ? "The probes radio what they meet. Each trip leaves on the last report that it needs."
                                : "The fleet leaves when the last probe has arrived and reported.";
                    case PROBES_ONE_BY_ONE ->
                        radio
                                ? "Each probe waits for the reports of the one before, and each trip for those that it needs."
                                : "Each probe waits for the one before, and the fleet for the last.";
                    case PARALLEL ->
                        "The probes report from every junction. The fleet leaves in batches, the first with them.";
                });
    }
}
