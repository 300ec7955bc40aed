package org.outrider.web.rules;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Supplier;
import org.outrider.report.OverlapText;
import org.outrider.risk.Effect;
import org.outrider.risk.Overlap;
import org.outrider.risk.Rule;
import org.outrider.risk.State;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Ui;

/** Asks whether a rule adds to those above it or replaces them, and says which of them that comes to. */
final class OverlapChoice extends Div {
    private enum Mode {
        ADD,
        REFINE,
        REPLACE
    }

    private final Rule original;
    private final List<Rule> above;
    private final Supplier<LoadedNetwork> network;
    private final boolean refinable;
    private final Select<Mode> mode = new Select<>();
    private final Div outcome = Ui.div("overlap");

    OverlapChoice(Rule rule, List<Rule> all, Supplier<LoadedNetwork> network, Runnable onChange) {
        original = rule;
        this.network = network;
        above = all.stream().takeWhile(other -> !other.id().equals(rule.id())).toList();
        refinable = above.stream().anyMatch(rule::refines);
        mode.setLabel("Where roads are at risk already");
        mode.setWidthFull();
        mode.setItems(refinable ? List.of(Mode.values()) : List.of(Mode.ADD, Mode.REPLACE));
        mode.setItemLabelGenerator(each -> each == Mode.REFINE
                ? "Replace the general rule, add to the rest"
                : OverlapText.choice(each == Mode.ADD));
        mode.setValue(!rule.adds() ? Mode.REPLACE : refinable ? Mode.REFINE : Mode.ADD);
        mode.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                onChange.run();
            }
        });
        add(mode, outcome);
    }

    /** A rule that turns to other roads, as to an area, is no longer a closer account of the rule that it came from. */
    void stopRefining() {
        if (mode.getValue() == Mode.REFINE) {
            mode.setValue(Mode.ADD);
        }
    }

    Rule applyTo(Rule rule) {
        boolean leavesSet = refinable && mode.getValue() == Mode.ADD;
        return rule.withAdds(mode.getValue() != Mode.REPLACE).withSet(leavesSet ? rule.id() : original.set());
    }

    void show(Rule rule, int[] links) {
        clear();
        Overlap overlap = network.get().resolve(above).overlapOfNext(rule, links);
        String said = OverlapText.sentences(overlap, above).strip();
        if (!said.isEmpty()) {
            outcome.add(Ui.text(rule.adds() ? "hint" : "note warning", said));
        }
        if (rule.adds() && rule.states().stream().anyMatch(OverlapChoice::mayBeQuicker)) {
            outcome.add(Ui.hint(
                    "A rule that adds counts only the time beyond the usual. To make a road quicker, replace."));
        }
    }

    void clear() {
        outcome.removeAll();
    }

    private static boolean mayBeQuicker(State state) {
        return state.effect() instanceof Effect.FixedTime
                || (state.effect() instanceof Effect.SpeedFactor speed && speed.factor() > 1);
    }
}
