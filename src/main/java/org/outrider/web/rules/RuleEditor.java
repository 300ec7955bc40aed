package org.outrider.web.rules;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.network.InputException;
import org.outrider.report.InputText;
import org.outrider.report.RuleText;
import org.outrider.report.Words;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.Inputs;
import org.outrider.study.StoredNames;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Edits one rule. It checks the rule and lights up its roads as it changes, and can be saved only while it is sound. */
public final class RuleEditor extends Div {
    private static final String CLICKED = "Clicked on the map";
    private static final String AREA = "In an area";
    private static final String STREET = "On a street";
    private static final String KIND = "Of a kind";

    private final Rule original;
    private final Supplier<LoadedNetwork> network;
    private final StudyMap map;
    private final TextField name = new TextField("Name");
    private final Select<String> way = new Select<>();
    private final Map<String, RoadChoice> choices = new LinkedHashMap<>();
    private final Div reach = new Div();
    private final Select<Rule.Grouping> grouping = new Select<>();
    private final Checkbox bothDirections = new Checkbox("Both directions are in the same state");
    private final TogethernessSlider togetherness;
    private final OverlapChoice overlap;
    private final StatesTable table;
    private final Paragraph explanation = Ui.hint("");
    private final StatesChart chart;
    private final Div verdict = Ui.div("verdict");
    private final Button saveButton;
    private List<Object> selection = List.of();
    private int[] matched = new int[0];
    private boolean changed;

    public RuleEditor(
            Rule rule,
            Inputs inputs,
            Supplier<LoadedNetwork> network,
            StudyMap map,
            Consumer<Rule> save,
            Runnable close) {
        this.original = rule;
        this.network = network;
        this.map = map;
        addClassName("rule-editor");
        name.setValue(rule.name());
        name.setMaxLength(StoredNames.MAX_LENGTH);
        name.addValueChangeListener(change -> edited());
        overlap = new OverlapChoice(rule, inputs.rules(), network, this::edited);
        togetherness = new TogethernessSlider(rule.togetherness(), this::edited);
        togetherness.setVisible(rule.grouping() != Rule.Grouping.TOGETHER || rule.togetherness() > 0);
        Div choicePanel = setUpChoices();
        setUpGrouping();
        boolean turnsBack = inputs.driving().turnsBack();
        table = new StatesTable(rule.states(), network.get().unit(), turnsBack, this::edited);
        chart = new StatesChart(turnsBack);
        saveButton = Ui.button(
                "Save",
                () -> {
                    save.accept(getRule());
                    close.run();
                },
                ButtonVariant.LUMO_PRIMARY);
        add(
                Ui.div(
                        "scroll",
                        name,
                        Ui.div("field-row even", way, grouping),
                        choicePanel,
                        bothDirections,
                        reach,
                        togetherness,
                        overlap,
                        table,
                        chart,
                        explanation),
                Ui.div(
                        "run-bar",
                        verdict,
                        Ui.div("buttons", saveButton, Ui.button("Cancel", close, ButtonVariant.LUMO_TERTIARY))));
        addDetachListener(detach -> clearMap());
        check();
    }

    public boolean hasUnsavedChanges() {
        return changed;
    }

    /** Moves the keyboard here, and starts picking if the rule has no roads yet. */
    public void begin() {
        name.focus();
        if (original.roads() instanceof Selector.Links links && links.ids().isEmpty()) {
            choice().start();
        }
    }

    private Div setUpChoices() {
        choices.put(CLICKED, new ClickedRoads(original, network, map, this::edited));
        if (network.get().network().hasCoordinates()) {
            choices.put(AREA, new DrawnAreas(original, map, this::edited));
        }
        choices.put(STREET, new NamedStreet(original, network, this::edited));
        choices.put(KIND, new KindsOfRoad(original, this::edited));
        way.setLabel("Roads");
        way.setItems(choices.keySet());
        way.setValue(wayOf(original.roads()));
        Div panel = Ui.div("road-choice", choice());
        way.addValueChangeListener(change -> {
            map.tools().stop();
            map.sketch(List.of());
            panel.removeAll();
            panel.add(choice());
            choice().start();
            overlap.stopRefining();
            // Nobody means every bridge in the city to fail at once, whereas one area or street well may.
            offerGroupings(change.getValue().equals(KIND) ? Rule.Grouping.SEPARATELY : Rule.Grouping.TOGETHER);
            togetherness.follow(grouping.getValue());
            edited();
        });
        return panel;
    }

    private void setUpGrouping() {
        grouping.setLabel("They fail");
        grouping.setItemLabelGenerator(InputText::grouping);
        offerGroupings(original.grouping());
        grouping.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                togetherness.follow(change.getValue());
                edited();
            }
        });
        bothDirections.setValue(original.bothDirections());
        bothDirections.addValueChangeListener(change -> {
            choices.values().forEach(each -> each.setBothDirections(change.getValue()));
            edited();
        });
    }

    private void offerGroupings(Rule.Grouping chosen) {
        grouping.setItems(Arrays.stream(Rule.Grouping.values())
                .filter(value -> value == chosen
                        || (value != Rule.Grouping.BY_POLYGON && value != Rule.Grouping.BY_CELL)
                        || way.getValue().equals(AREA))
                .toList());
        grouping.setValue(chosen);
    }

    private static String wayOf(Selector roads) {
        if (roads instanceof Selector.Area) {
            return AREA;
        }
        if (roads instanceof Selector.Street) {
            return STREET;
        }
        return roads instanceof Selector.Kinds ? KIND : CLICKED;
    }

    private RoadChoice choice() {
        return Objects.requireNonNull(choices.get(way.getValue()));
    }

    private Rule getRule() {
        return toRule(table.getStates());
    }

    private Rule toRule(List<State> states) {
        return overlap.applyTo(new Rule(
                        original.id(),
                        name.getValue().isBlank()
                                ? choice().suggestName()
                                : name.getValue().strip(),
                        choice().getRoads(),
                        grouping.getValue(),
                        bothDirections.getValue(),
                        states))
                .withTogetherness(togetherness.share());
    }

    private void edited() {
        changed = true;
        check();
    }

    private void check() {
        name.setPlaceholder(choice().suggestName());
        explanation.setText(table.explanation());
        verdict.removeAll();
        chart.setVisible(false);
        saveButton.setEnabled(false);
        try {
            Rule rule = toRule(original.states());
            showRoads(rule);
            overlap.show(rule, matched);
        } catch (InputException incomplete) {
            selection = List.of();
            map.select(new int[0]);
            reach.removeAll();
            overlap.clear();
            verdict.add(Ui.text("note warning", String.valueOf(incomplete.getMessage())));
            return;
        }
        Ui.attempt(verdict, () -> {
            Rule rule = getRule();
            overlap.show(rule, matched);
            if (matched.length > 0) {
                chart.setVisible(true);
                chart.show(rule, network.get().network(), matched, network.get().unit());
            }
            saveButton.setEnabled(true);
        });
    }

    /** Overlaying a hazard layer takes a while, so it is not done again for every digit typed. */
    private void showRoads(Rule rule) {
        List<Object> wanted = List.of(rule.roads(), rule.grouping(), rule.bothDirections());
        if (wanted.equals(selection)) {
            return;
        }
        selection = wanted;
        Resolution alone = new Resolution(Risks.none(network.get().network()), List.of(rule.withTogetherness(0)));
        matched = alone.matchedLinks(0);
        map.select(matched);
        reach.removeAll();

        reach.add(
                matched.length == 0
                        ? Ui.text("note warning", "This matches no road on the network.")
                        : Ui.text(
                                "note selected",
                                Words.count(matched.length, "link") + " lit up on the map, " + "in "
                                        + RuleText.causes(alone, 0) + "."));
        RuleText.findTooWide(alone, 0, rule).ifPresent(warning -> reach.add(Ui.text("note warning", warning)));
    }

    private void clearMap() {
        map.tools().stop();
        map.sketch(List.of());
        map.select(new int[0]);
    }
}
