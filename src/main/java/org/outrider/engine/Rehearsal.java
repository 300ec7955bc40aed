package org.outrider.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.analysis.QuestionSolver;
import org.outrider.engine.analysis.Timelines;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.belief.Posterior;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.driving.Departures;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;
import org.outrider.network.InputException;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** A plan for each way of gathering information, ready to be played on one day or compared over many. Immutable. */
public final class Rehearsal {
    /** For a comparison, in nodes settled and arcs driven. */
    private static final long WORK = 40_000_000;

    private static final int DAYS_PER_TASK = 16;
    private static final int MIN_DAYS = 128;
    private static final int MAX_DAYS = 4096;

    private final PreparedProblem prepared;
    private final FastModel model;
    private final Days days;
    private final boolean turnsBack;
    private final Settings settings;

    private final Map<Strategy, Deployment> deployments = new EnumMap<>(Strategy.class);
    private final Map<Strategy, Result> results = new EnumMap<>(Strategy.class);

    /** The ways that are compared. */
    public enum Strategy {
        NO_INFORMATION,
        SENSORS,
        PROBES_TOGETHER,
        PROBES_ONE_BY_ONE,
        /** The probes of {@link #PROBES_TOGETHER} report from every junction, and the fleet does not wait for them. */
        PARALLEL
    }

    /**
     * How the fleet behaves.
     *
     * @param reroute whether it changes its route on the way, after a report or at a closure; under turn-back it always does
     * @param batches into how many groups each trip is split in parallel release; the first leaves with the probes
     * @param interval the time between those groups
     */
    public record Conduct(boolean reroute, int batches, double interval) {
        public static final int MAX_BATCHES = 20;

        public Conduct {
            if (batches < 1 || batches > MAX_BATCHES) {
                throw new InputException(
                        "The number of batches must be from 1 to " + MAX_BATCHES + ", not " + batches + ".");
            }
            if (!(interval >= 0 && interval <= Cost.MAX_MINUTES)) {
                throw new InputException("The time between batches must be a number, 0 or more, not " + interval + ".");
            }
        }
    }

    /**
     * How one strategy did. Changes are against no information on the same days, so their margins are tighter than
     * those of the two figures.
     *
     * @param expectedCost the time on the road for each follower
     * @param totalCost the time on the road over probes and followers
     * @param fleetClearance when the last follower arrives, which in parallel release may be before the last probe
     */
    public record Score(
            Strategy strategy,
            int days,
            Estimate expectedCost,
            Estimate totalCost,
            Estimate totalCostChange,
            Estimate clearance,
            Estimate clearanceChange,
            Estimate fleetClearance) {}

    /** Plans the question as it is asked, and the best plan of the same size for the other kind of information. */
    public Rehearsal(Problem problem, Question question, Settings settings, Monitor monitor) {
        this.settings = settings;
        prepared = PreparedProblem.of(problem);
        model = prepared.fast();
        turnsBack = problem.driving().turnsBack();
        days = new DrawnDays(
                model.graph(),
                RunContext.mix(settings.seed()),
                MAX_DAYS / DAYS_PER_TASK,
                DAYS_PER_TASK,
                RareStates.NONE);
        deployments.put(Strategy.NO_INFORMATION, Deployment.NOTHING);
        boolean asksForSensors = question instanceof Question.BestSensors || question instanceof Question.GivenSensors;
        if (asksForSensors) {
            int count =
                    plan(Strategy.SENSORS, question, monitor).plan().sensors().size();
            planProbes(new Question.BestProbes(Math.max(1, Math.min(Question.MAX_PROBES, count))), monitor);
        } else {
            int count = planProbes(question, monitor);
            plan(Strategy.SENSORS, new Question.BestSensors(count), monitor);
        }
        deployments.put(Strategy.PARALLEL, Objects.requireNonNull(deployments.get(Strategy.PROBES_TOGETHER)));
    }

    private int planProbes(Question question, Monitor monitor) {
        plan(Strategy.PROBES_TOGETHER, question, monitor);
        int sent = plan(Strategy.PROBES_ONE_BY_ONE, question, monitor).probeCount();
        return question instanceof Question.BestProbes asked ? asked.count() : sent;
    }

    private Result plan(Strategy strategy, Question question, Monitor monitor) {
        boolean inTurn = strategy == Strategy.PROBES_ONE_BY_ONE;
        Settings own = settings.withAnalysis(false)
                .withMethod(inTurn && settings.method() == Method.DISSERTATION ? Method.AUTO : settings.method())
                .withProbing(
                        settings.probing().withRelease(inTurn ? Probing.Release.ONE_BY_ONE : Probing.Release.TOGETHER));
        QuestionSolver.Solved solved = Engine.solve(
                () -> prepared, own, Engine.part(monitor, results.size(), 3), solver -> solver.solve(question));
        results.put(strategy, solved.result());
        deployments.put(strategy, solved.deployment());
        return solved.result();
    }

    /** The engine's answer that a strategy plays. Empty for no information and for parallel release, which have none. */
    public Optional<Result> findResult(Strategy strategy) {
        return Optional.ofNullable(results.get(strategy));
    }

    /**
     * Plays one day. The same number is the same day under every strategy, and in {@link #compare}.
     *
     * @param setStates by cause id, states that hold whatever was drawn
     */
    public Timeline play(Strategy strategy, Conduct conduct, int day, Map<String, String> setStates) {
        Risks risks = model.roads().risks();
        Map<Integer, Integer> set = new HashMap<>();
        setStates.forEach((id, name) -> {
            int cause = risks.findCause(id)
                    .orElseThrow(() -> new InputException("There is no cause with the id '" + id + "'."));
            int state = risks.cause(cause).stateNames().indexOf(name);
            if (state < 0 || risks.cause(cause).chances().get(state) == 0) {
                throw new InputException(risks.cause(cause).name() + " is never '" + name + "' in this study.");
            }
            set.put(cause, state);
        });
        // A sensor on a cause whose state is set tells that state.
        Day states = cause -> set.getOrDefault(
                model.graph().chances().causeOf(cause), days.day(day).state(cause));
        Posterior possible = new Posterior(model.graph().chances());
        for (int cause : set.isEmpty() ? new int[0] : model.graph().chances().linked()) {
            if (possible.chance(cause, states.state(cause)) == 0) {
                throw new InputException(
                        "No scenario allows the states that you set on this day. Draw another, or set fewer.");
            }
            possible.hear(cause, states.state(cause));
        }
        BitSet sensors = Objects.requireNonNull(deployments.get(strategy)).sensors();
        return Timelines.of(model.roads(), sensors, simulator(strategy, conduct).play(states), states);
    }

    /** Plays every strategy on the same days, as many as a fixed amount of work allows. Empty if it is cancelled. */
    public List<Score> compare(Conduct conduct, Monitor monitor) {
        try (RunContext run = new RunContext(settings.withTimeLimitSeconds(null), monitor)) {
            Stretch first = stretch(conduct, 0, run);
            int tasks = DrawnDays.sizeNear(WORK / first.work() * DAYS_PER_TASK, MIN_DAYS, MAX_DAYS) / DAYS_PER_TASK;
            AtomicInteger done = new AtomicInteger();
            List<Stretch> all = run.map(tasks, task -> {
                run.report(Progress.Stage.PRICING, (double) done.getAndIncrement() / tasks);
                return task == 0 ? first : stretch(conduct, task, run);
            });
            return run.wasCutShort()
                            || results.values().stream()
                                    .anyMatch(result ->
                                            turnsBack && result.outlook().clearance() == null)
                    ? List.of()
                    : Arrays.stream(Strategy.values())
                            .map(strategy -> turnsBack
                                    ? turnBackScore(strategy, score(strategy, all), all)
                                    : score(strategy, all))
                            .toList();
        }
    }

    private record Outcome(double followerCost, double totalCost, double clearance, double fleetClearance) {}

    /** One batch of days, by strategy. */
    private record Stretch(Map<Strategy, List<Outcome>> outcomes, long work) {}

    private Stretch stretch(Conduct conduct, int task, RunContext run) {
        Map<Strategy, List<Outcome>> outcomes = new EnumMap<>(Strategy.class);
        long work = 1;
        for (Strategy strategy : Strategy.values()) {
            Simulator simulator = simulator(strategy, conduct);
            List<Outcome> played = new ArrayList<>();
            while (played.size() < DAYS_PER_TASK && !run.stopped()) {
                Simulator.Played day = simulator.play(days.day(task * DAYS_PER_TASK + played.size()));
                double followers = day.followers().stream()
                        .mapToDouble(trace -> trace.cost() / chanceOfWay(trace.journey()))
                        .sum();
                played.add(new Outcome(
                        followers,
                        followers + day.totalCost() - day.followerCost(),
                        day.clearance(),
                        day.fleetClearance()));
            }
            outcomes.put(strategy, played);
            work += simulator.work();
        }
        return new Stretch(outcomes, work);
    }

    /** Days with no way count as nothing, so the others are weighed up by this. */
    private double chanceOfWay(int journey) {
        List<CutOff> cutOffs = turnsBack ? result(Strategy.SENSORS).outlook().cutOffs() : List.of();
        return cutOffs.isEmpty()
                ? 1
                : Math.max(1e-6, 1 - cutOffs.get(journey).chance().value());
    }

    private Result result(Strategy strategy) {
        return Objects.requireNonNull(results.get(strategy));
    }

    /**
     * Under turn-back a plan is priced by playing these very drivers, on more days than there is time for here, so its score is
     * that price. Only parallel release is played, as a change from no information.
     */
    private Score turnBackScore(Strategy strategy, Score played, List<Stretch> all) {
        Result sensors = result(Strategy.SENSORS);
        Estimate before = sensors.withoutInformation();
        Estimate total = before.times((double) model.vehicles());
        Estimate last = clearance(Strategy.SENSORS).withoutInformation();
        if (strategy == Strategy.NO_INFORMATION) {
            return new Score(
                    strategy, played.days(), before, total, Estimate.exactly(0), last, Estimate.exactly(0), last);
        }
        if (strategy != Strategy.PARALLEL) {
            Result result = result(strategy);
            Estimate cost = new Estimate(
                    result.systemCost(),
                    Math.hypot(
                            model.vehicles() * result.expectedCost().marginOfError(),
                            result.margins().probeCost()));
            Clearance clearance = clearance(strategy);
            return new Score(
                    strategy,
                    played.days(),
                    result.expectedCost(),
                    cost,
                    new Estimate(cost.value() - total.value(), result.margins().systemSaving()),
                    clearance.withPlan(),
                    clearance.change(),
                    clearance.withPlan());
        }
        List<Outcome> own = outcomes(strategy, all);
        List<Outcome> blind = outcomes(Strategy.NO_INFORMATION, all);
        double anyWay =
                Math.max(1, blind.stream().filter(day -> day.clearance() > 0).count()) / (double) blind.size();
        Estimate change = played.clearanceChange().times(1 / anyWay);
        return new Score(
                strategy,
                played.days(),
                before.plus(mean(
                        all,
                        day -> (own.get(day).followerCost() - blind.get(day).followerCost()) / model.vehicles())),
                total.plus(played.totalCostChange()),
                played.totalCostChange(),
                last.plus(change),
                change,
                last.plus(mean(
                        all,
                        day -> (own.get(day).fleetClearance() - blind.get(day).clearance()) / anyWay)));
    }

    private Clearance clearance(Strategy strategy) {
        return Objects.requireNonNull(result(strategy).outlook().clearance());
    }

    private static Estimate mean(List<Stretch> all, IntToDoubleFunction byDay) {
        return Margins.meanOf(IntStream.range(0, all.size())
                .mapToDouble(task -> IntStream.range(task * DAYS_PER_TASK, (task + 1) * DAYS_PER_TASK)
                                .mapToDouble(byDay)
                                .sum()
                        / DAYS_PER_TASK)
                .toArray());
    }

    private Score score(Strategy strategy, List<Stretch> all) {
        List<Outcome> own = outcomes(strategy, all);
        List<Outcome> blind = outcomes(Strategy.NO_INFORMATION, all);

        return new Score(
                strategy,
                own.size(),
                mean(all, day -> own.get(day).followerCost() / model.vehicles()),
                mean(all, day -> own.get(day).totalCost()),
                mean(all, day -> own.get(day).totalCost() - blind.get(day).totalCost()),
                mean(all, day -> own.get(day).clearance()),
                mean(all, day -> own.get(day).clearance() - blind.get(day).clearance()),
                mean(all, day -> own.get(day).fleetClearance()));
    }

    private static List<Outcome> outcomes(Strategy strategy, List<Stretch> all) {
        return all.stream()
                .flatMap(stretch -> Objects.requireNonNull(stretch.outcomes().get(strategy)).stream())
                .toList();
    }

    private Simulator simulator(Strategy strategy, Conduct conduct) {
        return prepared.driving()
                .simulator(
                        Objects.requireNonNull(deployments.get(strategy)),
                        new Departures(
                                strategy == Strategy.PARALLEL,
                                conduct.reroute(),
                                conduct.batches(),
                                conduct.interval()));
    }
}
