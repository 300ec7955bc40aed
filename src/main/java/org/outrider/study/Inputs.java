package org.outrider.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.engine.Method;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.Place;
import org.outrider.report.InputText;
import org.outrider.risk.Preset;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.RuleOrder;

/**
 * Everything in a study, apart from its network, that decides an answer. A run keeps a copy.
 *
 * @param timeLimitSeconds null for none
 * @param accuracy of every sensor; 0 stands for 1, as in what 0.1.0 stored
 */
public record Inputs(
        List<Rule> rules,
        List<Trip> trips,
        Access access,
        Question question,
        Method method,
        long seed,
        @Nullable Double timeLimitSeconds,
        Objective objective,
        Probing probing,
        Driving driving,
        double accuracy) {

    public Inputs {
        rules = List.copyOf(rules);
        trips = List.copyOf(trips);
        objective = Objects.requireNonNullElse(objective, Objective.TOTAL_COST);
        probing = Objects.requireNonNullElse(probing, Probing.DEFAULT);
        driving = Objects.requireNonNullElse(driving, Driving.FIXED_ROUTES);
        accuracy = Problem.checkedAccuracy(accuracy == 0 ? 1 : accuracy);
        // Refuses a bad time limit when it is entered rather than when it is run.
        Settings.defaults().withTimeLimitSeconds(timeLimitSeconds);
    }

    public static Inputs of(List<Rule> rules, List<Trip> trips, Question question) {
        return new Inputs(
                rules,
                trips,
                Access.DEFAULT,
                question,
                Method.AUTO,
                Settings.DEFAULT_SEED,
                null,
                Objective.TOTAL_COST,
                Probing.DEFAULT,
                Driving.FIXED_ROUTES,
                1);
    }

    public Problem problem(Risks risks) {
        return new Problem(risks, trips, access, driving, accuracyOfReports());
    }

    public Settings settings() {
        return Settings.defaults()
                .withMethod(method)
                .withSeed(seed)
                .withTimeLimitSeconds(timeLimitSeconds)
                .withObjective(objective)
                .withProbing(probing);
    }

    /** Whether there are several probes, and each waits for the one before. */
    public boolean sendsOneByOne() {
        return probing.release() == Probing.Release.ONE_BY_ONE
                && (question instanceof Question.BestProbes best
                        ? best.count() > 1
                        : question instanceof Question.GivenProbes given
                                && given.probes().size() > 1);
    }

    public boolean asksAboutProbes() {
        return question instanceof Question.BestProbes || question instanceof Question.GivenProbes;
    }

    /** The chance that a report of the plan asked for is true. Probes see truly. */
    public double accuracyOfReports() {
        return asksAboutProbes() ? 1 : accuracy;
    }

    /** Empty too if no probe is to start from it. */
    public Optional<Place> findDepot() {
        return Optional.ofNullable(driving.depot()).filter(any -> asksAboutProbes());
    }

    /** Changes the driving model, and puts back to their defaults the method and objective if it may refuse them. */
    public Inputs withModel(Driving.Model model) {
        Inputs changed = withDriving(driving.withModel(model));
        if (model == Driving.Model.TURN_BACK) {
            return method == Method.DISSERTATION ? changed.withMethod(Method.AUTO) : changed;
        }
        return objective.kind() == Objective.Kind.ON_TIME ? changed.withObjective(Objective.TOTAL_COST) : changed;
    }

    /** What a run on these is called. */
    public String title() {
        return InputText.question(question, sendsOneByOne(), objective);
    }

    /** For a plan that the user made, the same inputs asking for the best plan of its size. */
    public Optional<Inputs> findRival() {
        if (question instanceof Question.GivenSensors sensors
                && !sensors.links().isEmpty()) {
            return Optional.of(withQuestion(new Question.BestSensors(
                    Math.min(Question.MAX_SENSORS, sensors.links().size()))));
        }
        return question instanceof Question.GivenProbes probes
                ? Optional.of(
                        withQuestion(new Question.BestProbes(probes.probes().size())))
                : Optional.empty();
    }

    /** Replaces the rule with the same id where it stands, or else adds this one last. */
    public Inputs withRule(Rule rule) {
        List<Rule> changed = new ArrayList<>(rules);
        changed.replaceAll(other -> other.id().equals(rule.id()) ? rule : other);
        if (!changed.contains(rule)) {
            changed.add(rule);
        }
        return withRules(changed);
    }

    public Inputs withoutRule(String id) {
        return withRules(rules.stream().filter(rule -> !rule.id().equals(id)).toList());
    }

    /** Swaps a rule with the one before it (−1) or after it (1). */
    public Inputs withRuleMoved(int index, int step) {
        List<Rule> changed = new ArrayList<>(rules);
        Collections.swap(changed, index, index + step);
        return withRules(changed);
    }

    public Inputs withPreset(Preset preset) {
        return withRules(preset.addOnTopOf(rules));
    }

    /** Adds the rules made from a file, in place of any that it gave before. */
    public Inputs withGeneralRules(List<Rule> added) {
        return withRules(RuleOrder.withImported(rules, added));
    }

    public Inputs withRules(List<Rule> value) {
        return new Inputs(
                value, trips, access, question, method, seed, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withTrip(int index, Trip trip) {
        List<Trip> changed = new ArrayList<>(trips);
        changed.set(index, trip);
        return withTrips(changed);
    }

    public Inputs withTrips(List<Trip> value) {
        return new Inputs(
                rules, value, access, question, method, seed, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withAccess(Access value) {
        return new Inputs(
                rules, trips, value, question, method, seed, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withQuestion(Question value) {
        return new Inputs(
                rules, trips, access, value, method, seed, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withMethod(Method value) {
        return new Inputs(
                rules, trips, access, question, value, seed, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withSeed(long value) {
        return new Inputs(
                rules, trips, access, question, method, value, timeLimitSeconds, objective, probing, driving, accuracy);
    }

    public Inputs withTimeLimitSeconds(@Nullable Double value) {
        return new Inputs(rules, trips, access, question, method, seed, value, objective, probing, driving, accuracy);
    }

    public Inputs withObjective(Objective value) {
        return new Inputs(
                rules, trips, access, question, method, seed, timeLimitSeconds, value, probing, driving, accuracy);
    }

    public Inputs withProbing(Probing value) {
        return new Inputs(
                rules, trips, access, question, method, seed, timeLimitSeconds, objective, value, driving, accuracy);
    }

    public Inputs withDriving(Driving value) {
        return new Inputs(
                rules, trips, access, question, method, seed, timeLimitSeconds, objective, probing, value, accuracy);
    }

    public Inputs withAccuracy(double value) {
        return new Inputs(
                rules,
                trips,
                access,
                question,
                method,
                seed,
                timeLimitSeconds,
                objective,
                probing,
                driving,
                Problem.checkedAccuracy(value));
    }
}
