package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** Lists the study's rules, and adds presets to them. */
final class RisksStep extends Step {
    private final StudyEditor editor;
    private final Consumer<Rule> openRule;
    private final Div rules = Ui.div("list");

    RisksStep(StudyEditor editor, Consumer<Rule> openRule) {
        super(2, "Risks");
        this.editor = editor;
        this.openRule = openRule;
        Div presets = Ui.div("buttons");
        for (Preset preset : Preset.values()) {
            Button add = Ui.button(
                    preset.title(), () -> editor.edit(inputs -> inputs.withPreset(preset)), ButtonVariant.LUMO_SMALL);
            add.setIcon(VaadinIcon.PLUS.create());
            add.getElement().setAttribute("title", preset.description());
            presets.add(add);
        }
        add(
                Ui.text("", "Click any road on the map to say what may happen to it."),
                rules,
                new H4("Add a preset"),
                presets,
                Ui.hint("Presets are starting assumptions, not measurements. Edit them to fit your event."));
        editor.watch(this::refresh);
    }

    private void refresh() {
        List<Rule> all = editor.inputs().rules();
        Resolution resolution = editor.network().resolve(all);
        int causes = resolution.risks().uncertainCauseCount();
        String own = causes == 0 ? "Nothing is uncertain yet" : Figures.count(causes, "uncertain road");
        summarize(
                all.isEmpty() ? own : own + ": " + all.stream().map(Rule::name).collect(Collectors.joining(", ")));
        rules.removeAll();
        for (int index = 0; index < all.size(); index++) {
            Rule rule = all.get(index);
            rules.add(Ui.row(
                    Ui.span("row-title", rule.name()),
                    Labels.states(rule.states()) + "\n" + reach(resolution, index),
                    Ui.iconButton(VaadinIcon.PENCIL, "Edit " + rule.name(), () -> openRule.accept(rule)),
                    Ui.iconButton(
                            VaadinIcon.TRASH,
                            "Remove " + rule.name(),
                            () -> editor.edit(inputs -> inputs.withoutRule(rule.id())))));
        }
        if (all.size() > 1) {
            rules.add(Ui.hint("Where rules overlap, the lower one wins."));
        }
    }

    private static String reach(Resolution resolution, int rule) {
        int matched = resolution.matchedLinks(rule).length;
        int overridden = matched - resolution.governedLinks(rule).length;
        if (matched == 0) {
            return "Matches no road on this network";
        }
        return Figures.count(matched, "link")
                + (overridden == 0 ? "" : ", " + Figures.fixed(overridden, 0) + " of them overridden below");
    }
}
