package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.report.Figures;
import org.outrider.report.InputText;
import org.outrider.report.OverlapText;
import org.outrider.report.RuleText;
import org.outrider.report.Words;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.web.files.DepthDialog;
import org.outrider.web.files.HazardDialog;
import org.outrider.web.files.ObservedDialog;
import org.outrider.web.files.ScenariosDialog;
import org.outrider.web.map.StudyMap;
import org.outrider.web.rules.RoadRules;
import org.outrider.web.ui.Ui;

/** Lists the study's rules in order, and adds to them. */
final class RisksStep extends Step {
    private final StudyEditor editor;
    private final StudyMap map;
    private final Consumer<Rule> openRule;
    private final Div rules = Ui.div("list rules");
    private final ScenarioRows scenarios;
    private @Nullable List<Rule> shown;

    RisksStep(StudyEditor editor, StudyMap map, Consumer<Rule> openRule) {
        super(2, "Risks");
        this.editor = editor;
        this.map = map;
        this.openRule = openRule;
        scenarios = new ScenarioRows(editor, map);
        addOpenedChangeListener(change -> scenarios.showAll());
        Button presets = Ui.toolButton(VaadinIcon.MAGIC, "Add a preset", () -> {});
        ContextMenu menu = new ContextMenu(presets);
        menu.setOpenOnClick(true);
        for (Preset preset : Preset.values()) {
            menu.addItem(
                    Ui.div(
                            "row-text menu-text",
                            Ui.span("row-title", preset.title()),
                            Ui.span("hint", preset.description())),
                    click -> Ui.attempt(() -> editor.edit(inputs -> inputs.withPreset(preset))));
        }
        Consumer<List<Rule>> addAll = this::addFromFile;
        Button hazard =
                Ui.toolButton(VaadinIcon.DROP, "Hazard layer…", () -> new HazardDialog(editor::network, addAll).open());
        hazard.setEnabled(editor.network().network().hasCoordinates());
        Button depths = Ui.toolButton(
                VaadinIcon.GRID_SMALL, "Flood depths…", () -> new DepthDialog(editor::network, addAll).open());
        depths.setEnabled(hazard.isEnabled());
        add(
                rules,
                Ui.div(
                        "button-grid",
                        Ui.toolButton(VaadinIcon.PLUS, "Add a rule", () -> openRule.accept(RoadRules.blank())),
                        presets,
                        hazard,
                        depths,
                        Ui.toolButton(
                                VaadinIcon.CLOCK,
                                "Observed times…",
                                () -> new ObservedDialog(editor::network, addAll).open()),
                        Ui.toolButton(
                                VaadinIcon.TABLE,
                                "Scenario table…",
                                () -> new ScenariosDialog(
                                                () -> editor.network()
                                                        .resolve(editor.inputs().rules())
                                                        .risks(),
                                                addAll)
                                        .open())),
                Ui.hint("Or click any road to say what may happen to it. Presets are starting assumptions, not"
                        + " measurements: edit them to fit your event."),
                scenarios);
        editor.watch(this::refresh);
    }

    /** A file's roads may lie far from the trips, where nothing would seem to have happened. */
    private void addFromFile(List<Rule> added) {
        editor.edit(inputs -> inputs.withGeneralRules(added));
        List<Rule> all = editor.inputs().rules();
        Resolution resolution = editor.network().resolve(all);
        map.reveal(IntStream.range(0, all.size())
                .filter(index -> added.contains(all.get(index)))
                .flatMap(index -> Arrays.stream(resolution.matchedLinks(index)))
                .toArray());
    }

    private void refresh() {
        List<Rule> all = editor.inputs().rules();
        if (all.equals(shown)) {
            return;
        }
        shown = all;
        map.select(new int[0]);
        Resolution resolution = editor.network().resolve(all);
        int links = resolution.risks().uncertainLinkCount();
        summarize((links == 0 ? "No road" : Words.count(links, "link")) + " at risk"
                + (all.isEmpty() ? "" : ", under " + Words.count(all.size(), "rule")));
        scenarios.refresh();
        rules.removeAll();
        IntStream.range(0, all.size()).forEach(index -> rules.add(row(all, index, resolution)));
        if (all.size() > 1) {
            rules.add(Ui.hint(OverlapText.ADDING));
        } else if (all.isEmpty()) {
            rules.add(Ui.text(
                    "",
                    links == 0
                            ? "No road is at risk yet, so there is nothing for a sensor or a probe to find out. Say what may go wrong: start from a preset, add a flood map, or click a road."
                            : "The network came with its own risks. A rule can add to them or replace them."));
        }
    }

    private Div row(List<Rule> all, int index, Resolution resolution) {
        Rule rule = all.get(index);
        Component title = rule.roads() instanceof Selector.Observed
                        || rule.roads() instanceof Selector.Depths
                        || rule.roads() instanceof Selector.Scenarios
                ? Ui.span("row-title", rule.name())
                : Ui.link(rule.name(), () -> openRule.accept(rule));
        Button up = moveButton(VaadinIcon.ARROW_UP, "Move " + rule.name() + " up", index, -1);
        Button down = moveButton(VaadinIcon.ARROW_DOWN, "Move " + rule.name() + " down", index, 1);
        up.setEnabled(index > 0);
        down.setEnabled(index < all.size() - 1);
        List<String> lines = new ArrayList<>(List.of(InputText.states(rule), reach(resolution, index)));
        if (resolution.causeCount(index) > 0) {
            lines.set(1, lines.get(1) + " · " + RuleText.causes(resolution, index));
        }
        lines.addAll(OverlapText.lines(resolution.overlap(index), all));
        RuleText.findTabled(resolution, index).ifPresent(lines::add);
        RuleText.findLost(resolution, index).ifPresent(lines::add);
        Div row = Ui.row(
                title,
                String.join("\n", lines),
                up,
                down,
                Ui.iconButton(
                        VaadinIcon.TRASH,
                        "Remove " + rule.name(),
                        () -> editor.edit(inputs -> inputs.withoutRule(rule.id()))));
        row.setClassName("unmatched", resolution.governedLinks(index).length == 0);
        for (String event : List.of("mouseenter", "focusin")) {
            row.getElement()
                    .addEventListener(
                            event,
                            entered -> map.select(editor.network().resolve(all).matchedLinks(index)));
        }
        for (String event : List.of("mouseleave", "focusout")) {
            row.getElement().addEventListener(event, left -> map.select(new int[0]));
        }
        return row;
    }

    private Button moveButton(VaadinIcon icon, String label, int index, int step) {
        return Ui.iconButton(icon, label, () -> editor.edit(inputs -> inputs.withRuleMoved(index, step)));
    }

    private static String reach(Resolution resolution, int rule) {
        int matched = resolution.matchedLinks(rule).length;
        int replaced = matched - resolution.governedLinks(rule).length;
        if (matched == 0) {
            return "Matches no road on this network";
        }
        if (replaced == matched) {
            return "No effect: rules below replace it on its " + Words.count(matched, "link");
        }
        return Words.count(matched, "link")
                + (replaced == 0 ? "" : ", " + Figures.fixed(replaced, 0) + " replaced below");
    }
}
