package org.outrider.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Method;
import org.outrider.engine.Question;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;

/**
 * Everything in a study, apart from its network, that decides an answer. A run keeps a copy.
 *
 * @param timeLimitSeconds null for none
 */
public record Inputs(
        List<Rule> rules,
        List<Trip> trips,
        Access access,
        Question question,
        Method method,
        long seed,
        @Nullable Double timeLimitSeconds) {

    public Inputs {
        rules = List.copyOf(rules);
        trips = List.copyOf(trips);
        // Refuses a bad time limit when it is entered rather than when it is run.
        Settings.defaults().withTimeLimitSeconds(timeLimitSeconds);
    }

    public static Inputs of(List<Rule> rules, List<Trip> trips, Question question) {
        return new Inputs(rules, trips, Access.DEFAULT, question, Method.AUTO, Settings.DEFAULT_SEED, null);
    }

    public Settings settings() {
        return Settings.defaults().withMethod(method).withSeed(seed).withTimeLimitSeconds(timeLimitSeconds);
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

    /** Puts the preset's rules before those about picked roads, which it would otherwise override. */
    public Inputs withPreset(Preset preset) {
        List<Rule> changed = new ArrayList<>(rules);
        preset.rules().forEach(added -> changed.removeIf(rule -> rule.id().equals(added.id())));
        int general = (int) changed.stream()
                .takeWhile(rule -> !(rule.roads() instanceof Selector.Links))
                .count();
        changed.addAll(general, preset.rules());
        return withRules(changed);
    }

    public Inputs withRules(List<Rule> value) {
        return new Inputs(value, trips, access, question, method, seed, timeLimitSeconds);
    }

    public Inputs withTrip(int index, Trip trip) {
        List<Trip> changed = new ArrayList<>(trips);
        changed.set(index, trip);
        return withTrips(changed);
    }

    public Inputs withTrips(List<Trip> value) {
        return new Inputs(rules, value, access, question, method, seed, timeLimitSeconds);
    }

    public Inputs withAccess(Access value) {
        return new Inputs(rules, trips, value, question, method, seed, timeLimitSeconds);
    }

    public Inputs withQuestion(Question value) {
        return new Inputs(rules, trips, access, value, method, seed, timeLimitSeconds);
    }

    public Inputs withMethod(Method value) {
        return new Inputs(rules, trips, access, question, value, seed, timeLimitSeconds);
    }

    public Inputs withSeed(long value) {
        return new Inputs(rules, trips, access, question, method, value, timeLimitSeconds);
    }

    public Inputs withTimeLimitSeconds(@Nullable Double value) {
        return new Inputs(rules, trips, access, question, method, seed, value);
    }
}
