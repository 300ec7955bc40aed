package org.outrider.web.steps;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.report.Figures;
import org.outrider.study.Inputs;
import org.outrider.web.ui.Ui;

/** Chooses what a plan should make small, and how its probes are sent. */
final class ObjectiveFold extends Div {
    private static final String TOGETHER = "Together";
    private static final String ONE_BY_ONE = "One by one";

    private final StudyEditor editor;
    private final RadioButtonGroup<String> release = new RadioButtonGroup<>("Send the probes", TOGETHER, ONE_BY_ONE);
    private final Select<Objective.Kind> kind = new Select<>();
    private final TextField worstShare = new TextField("Share of worst days");
    private final NumberField within = new NumberField("There within");
    private final Checkbox doubleBack = new Checkbox("May double back, to look and return");
    private final TextField maxDetour = new TextField("Longest detour");
    private final Details limits = new Details("Routes that a probe may drive", Ui.div("stack", doubleBack, maxDetour));

    ObjectiveFold(StudyEditor editor, Step step) {
        this.editor = editor;
        addClassName("objective");
        step.bind(
                release,
                value -> editProbing(probing -> probing.withRelease(
                        value.equals(TOGETHER) ? Probing.Release.TOGETHER : Probing.Release.ONE_BY_ONE)));
        kind.setLabel("Aim for");
        kind.setItems(Objective.Kind.values());
        kind.setItemLabelGenerator(value -> switch (value) {
            case TOTAL_COST -> "The least total travel";
            case CLEARANCE_TIME -> "The earliest last arrival";
            case CAUTIOUS -> "The mildest worst days";
            case ON_TIME -> "The most vehicles on time";
        });
        step.bind(kind, value -> editor.edit(inputs -> inputs.withObjective(new Objective(value, 0, firstDeadline()))));
        within.setSuffixComponent(new Span(editor.network().unit().suffix().strip()));
        step.bind(
                within,
                value -> editor.edit(inputs ->
                        inputs.withObjective(Objective.onTime(Step.required(value, "Enter the time allowed.")))));
        worstShare.setSuffixComponent(new Span("%"));
        step.bind(
                worstShare,
                text -> editor.edit(inputs -> inputs.withObjective(
                        Objective.cautious(share(text, 1, 100, "Enter a percentage from 1 to 100.")))));
        step.bind(doubleBack, value -> editProbing(probing -> probing.withDoubleBack(value)));
        maxDetour.setPlaceholder("no limit");
        maxDetour.setSuffixComponent(new Span("%"));
        maxDetour.setHelperText("How much longer than its trip’s usual route.");
        step.bind(
                maxDetour,
                text -> editProbing(probing -> probing.withMaxDetour(
                        text.isBlank()
                                ? null
                                : share(text, 0, 1e6, "Enter a percentage, 0 or more, or nothing for no limit."))));
        add(release, kind, worstShare, within, limits);
        editor.watch(this::refresh);
    }

    /** Half as long again as the slowest trip takes on clear roads, so that the first run has something to decide. */
    private double firstDeadline() {
        Network network = editor.network().network();
        double slowest = editor.tripCheck().routes().stream()
                .mapToDouble(route -> route.stream()
                        .mapToDouble(id -> network.link(network.getLink(id)).minutes())
                        .sum())
                .max()
                .orElse(0);
        return Math.max(1, Math.ceil(1.5 * slowest));
    }

    private void editProbing(UnaryOperator<Probing> change) {
        editor.edit(inputs -> inputs.withProbing(change.apply(inputs.probing())));
    }

    static double share(String percentage, double least, double most, String refusal) {
        try {
            double value = new BigDecimal(percentage.replace("%", "").strip()).doubleValue();
            if (value < least || value > most) {
                throw new InputException(refusal);
            }
            return value / 100;
        } catch (NumberFormatException e) {
            throw new InputException(refusal, e);
        }
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        Probing probing = inputs.probing();
        boolean chosenRoutes = inputs.question() instanceof Question.BestProbes;
        boolean together = probing.release() == Probing.Release.TOGETHER;
        release.setVisible(chosenRoutes || inputs.question() instanceof Question.GivenProbes);
        Step.fill(release, together ? TOGETHER : ONE_BY_ONE);
        release.setHelperText(
                together ? "" : "Each leaves when the one before has reported, so the fleet waits longer.");
        boolean canBeOnTime = inputs.driving().turnsBack() || !editor.roadsCanClose();
        kind.setItemEnabledProvider(each -> each != Objective.Kind.ON_TIME || canBeOnTime);
        Step.fill(kind, inputs.objective().kind());
        boolean onTime = inputs.objective().kind() == Objective.Kind.ON_TIME;
        within.setVisible(onTime);
        within.setInvalid(within.isInvalid() && onTime);
        Step.fill(within, inputs.objective().withinMinutes());
        kind.setHelperText(
                switch (inputs.objective().kind()) {
                    case TOTAL_COST -> "Summed over all vehicles, on an average day.";
                    case CLEARANCE_TIME -> "The clearance time, with any wait for probes.";
                    case CAUTIOUS -> "Total travel, averaged over the worst days (CVaR).";
                    case ON_TIME -> "The share of vehicles that arrive within a time. Being cut off counts as late.";
                });
        worstShare.setVisible(inputs.objective().kind() == Objective.Kind.CAUTIOUS);
        worstShare.setInvalid(worstShare.isInvalid() && worstShare.isVisible());
        Step.fill(worstShare, Figures.plain(100 * inputs.objective().worstShare()));
        limits.setVisible(chosenRoutes);
        maxDetour.setInvalid(maxDetour.isInvalid() && chosenRoutes);
        Step.fill(doubleBack, probing.doubleBack());
        Double cap = probing.maxDetour();
        Step.fill(maxDetour, cap == null ? "" : Figures.plain(100 * cap));
    }
}
