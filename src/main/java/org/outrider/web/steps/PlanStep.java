package org.outrider.web.steps;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.Method;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import org.outrider.report.Figures;
import org.outrider.report.InputText;
import org.outrider.study.Inputs;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Chooses the question, and how to search for its answer. */
final class PlanStep extends Step {
    private static final String SENSORS = "Sensors";
    private static final String PROBES = "Probes";
    private static final String BEST = "Find the best";
    private static final String OWN = "Make my own";
    private static final String NOT_FOR_DISSERTATION =
            "The dissertation’s method needs fixed routes, no scenarios, and sensors that are always right.";

    private final StudyEditor editor;
    private final StudyMap map;
    private final RadioButtonGroup<String> kind = new RadioButtonGroup<>("Get information from", SENSORS, PROBES);
    private final RadioButtonGroup<String> author = new RadioButtonGroup<>("", BEST, OWN);
    private final IntegerField count = new IntegerField("How many");
    private final Paragraph explanation = Ui.hint("");
    private final TextField accuracy = new TextField("A sensor is right");
    private final Select<Method> method = new Select<>();
    private final TextField timeLimit = new TextField("Time limit");
    private final TextField seed = new TextField("Seed");

    /** The last question of each kind, so that a look at another kind loses no sites and no waypoints. */
    private final Map<Class<?>, Question> asked = new HashMap<>();

    PlanStep(StudyEditor editor, StudyMap map) {
        super(4, "Plan");
        this.editor = editor;
        this.map = map;
        author.setAriaLabel("Who makes the plan");
        count.setStepButtonsVisible(true);
        count.addClassName("count");
        bind(
                count,
                value -> ask(
                        withCount(editor.inputs().question(), required(value, "Enter a whole number, at least 1."))));
        for (RadioButtonGroup<String> choice : List.of(kind, author)) {
            choice.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    Ui.attempt(this::switchKind);
                }
            });
        }

        accuracy.setWidthFull();
        accuracy.setSuffixComponent(new Span("% of the time"));
        bind(accuracy, text -> setAccuracy(ObjectiveFold.share(text, 1, 100, "Enter a percentage from 1 to 100.")));
        method.setLabel("Method");
        method.setItems(Method.values());
        method.setItemLabelGenerator(InputText::method);
        bind(method, value -> editor.edit(inputs -> inputs.withMethod(value)));
        timeLimit.setPlaceholder("none");
        timeLimit.setSuffixComponent(new Span("seconds"));
        bind(
                timeLimit,
                text -> editor.edit(inputs -> inputs.withTimeLimitSeconds(text.isBlank() ? null : seconds(text))));
        bind(seed, text -> editor.edit(inputs -> inputs.withSeed(seed(text))));
        add(
                Ui.div("field-row", kind, count),
                explanation,
                author,
                new OwnPlan(editor, map),
                new ObjectiveFold(editor, this),
                accuracy,
                new DrivingFold(editor, map, this),
                new SitesFold(editor, map, this),
                new Details("Search options", method, Ui.div("field-row even", timeLimit, seed)));
        editor.watch(this::refresh);
    }

    static boolean isOwn(Question question) {
        return question instanceof Question.GivenSensors || question instanceof Question.GivenProbes;
    }

    @Override
    Optional<String> findProblem() {
        boolean empty = editor.inputs().question() instanceof Question.GivenSensors own
                && own.links().isEmpty();
        if (empty) {
            return Optional.of("Place at least one sensor on the map.");
        }
        return editor.inputs().method() == Method.DISSERTATION && !suitsDissertation()
                ? Optional.of(NOT_FOR_DISSERTATION + " Choose another method under Search options.")
                : super.findProblem();
    }

    private boolean suitsDissertation() {
        Inputs inputs = editor.inputs();
        return !inputs.driving().turnsBack()
                && inputs.accuracyOfReports() == 1
                && editor.network().resolve(inputs.rules()).risks().scenarios().size() < 2;
    }

    private void setAccuracy(double value) {
        editor.edit(inputs -> inputs.withAccuracy(value)
                .withMethod(value < 1 && inputs.method() == Method.DISSERTATION ? Method.AUTO : inputs.method()));
    }

    private void switchKind() {
        map.tools().stop();
        count.setInvalid(false);
        boolean probes = kind.getValue().equals(PROBES);
        Question fresh;
        if (author.getValue().equals(OWN)) {
            fresh = probes
                    ? new Question.GivenProbes(List.of(new Question.Itinerary(0, List.of(), List.of())))
                    : new Question.GivenSensors(List.of());
        } else {
            int number = Math.max(
                    1, Math.min(Question.MAX_PROBES, count.getOptionalValue().orElse(1)));
            fresh = probes ? new Question.BestProbes(number) : new Question.BestSensors(number);
        }
        ask(asked.getOrDefault(fresh.getClass(), fresh));
    }

    private static Question withCount(Question question, int number) {
        return question instanceof Question.BestSensors sensors
                ? new Question.BestSensors(number, sensors.sites())
                : new Question.BestProbes(number);
    }

    private void ask(Question question) {
        editor.edit(inputs -> inputs.withQuestion(question));
    }

    private static double seconds(String text) {
        try {
            return new BigDecimal(text.strip())
                    .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                    .doubleValue();
        } catch (NumberFormatException e) {
            throw new InputException("The time limit must be a number of seconds, or empty for none.", e);
        }
    }

    private static long seed(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException("The seed must be a whole number.", e);
        }
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        Question question = inputs.question();
        asked.put(question.getClass(), question);
        boolean probes = inputs.asksAboutProbes();
        summarize(inputs.title()
                + (inputs.accuracyOfReports() < 1 ? ", " + Figures.percent(inputs.accuracy()) + " right" : "")
                + (inputs.method() == Method.AUTO ? "" : ", " + InputText.method(inputs.method())));
        kind.setValue(probes ? PROBES : SENSORS);
        author.setValue(isOwn(question) ? OWN : BEST);
        count.setVisible(false);
        if (question instanceof Question.BestProbes best) {
            count.setVisible(true);
            fill(count, best.count());
        } else if (question instanceof Question.BestSensors best && best.sites().budget() == null) {
            count.setVisible(true);
            fill(count, best.count());
        } else {
            count.setInvalid(false);
        }
        explanation.setText(
                probes
                        ? InputText.PROBE
                                + (inputs.driving().turnsBack() && !isOwn(question)
                                        ? " Only those worth waiting for are sent."
                                        : "")
                        : "A sensor reports the state of one road or bridge before the fleet leaves.");
        accuracy.setVisible(!probes);
        accuracy.setInvalid(accuracy.isInvalid() && !probes);
        fill(accuracy, Figures.plain(100 * inputs.accuracy()));
        accuracy.setHelperText(inputs.accuracy() < 1 ? "Otherwise it reports one of the other states." : "");
        boolean suited = suitsDissertation();
        method.setItemEnabledProvider(each -> each != Method.DISSERTATION || suited);
        fill(method, inputs.method());
        method.setHelperText(
                switch (inputs.method()) {
                    case AUTO -> "Fast, and proves its plan the best where that is easy.";
                    case EXACT -> "Tries much longer for a proof. On a city, set a time limit.";
                    case DISSERTATION ->
                        suited ? "Ruiz Juri’s tabu search, for comparison. Slow on a city." : NOT_FOR_DISSERTATION;
                });
        Double limit = inputs.timeLimitSeconds();
        fill(timeLimit, limit == null ? "" : Figures.plain(limit));
        fill(seed, String.valueOf(inputs.seed()));
    }
}
