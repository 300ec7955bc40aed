package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.evacuation.Days;
import org.outrider.engine.evacuation.Deployment;
import org.outrider.engine.evacuation.Policy;
import org.outrider.engine.evacuation.Replay;
import org.outrider.engine.evacuation.Reports;
import org.outrider.engine.evacuation.Route;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.report.Warnings;
import org.outrider.risk.Risks;

/** Prices probes sent one by one, starting from the price of the plan that sends its routes together. */
final class PolicyAppraiser {
    private static final long WORK = 8_000_000;
    private static final int MAX_ROUTES = 100;
    private static final int MAX_OUTCOMES = 32;

    private final Model model;
    private final Run run;
    private final Policy fixed;
    private final Result together;
    private final int count;

    /** A policy, and what its followers do. */
    record Priced(Policy policy, Estimate expectedCost, List<Playbook> playbooks) {}

    PolicyAppraiser(Model model, Run run, List<Route> plan, Result together) {
        this.model = model;
        this.run = run;
        this.together = together;
        fixed = Policy.fixed(plan);
        count = plan.size();
    }

    /** The plan's own routes, in turn. */
    Priced priceFixed() {
        return new Priced(fixed, together.expectedCost(), together.trips());
    }

    /** Exactly if the reports can be listed, and otherwise as a difference from the plan on the same fresh draws. */
    Priced price(Policy policy) {
        return policy.equals(fixed) ? priceFixed() : Replay.evenIfStopped(() -> replay(policy));
    }

    /** Σφ + T·λ. */
    double systemCost(Priced priced) {
        return new Orders(model, priced.policy(), count).totalCost()
                + model.vehicles() * priced.expectedCost().value();
    }

    private Priced replay(Policy policy) {
        Deployment deployment = Deployment.ofProbes(policy, true);
        BitSet sights = model.revealedBy(Stream.concat(policy.routes().stream(), fixed.routes().stream())
                .map(Route::drive)
                .toList());
        Model narrowed = model.limitedTo(sights);
        Optional<Days> cases = Reports.list(model, policy);
        boolean spelledOut = cases.filter(all -> all.size() <= MAX_OUTCOMES).isPresent();
        Days days = cases.orElseGet(
                () -> Replay.daysFor(narrowed, run, Deployment.ofSensors(sights), run.seed("policy pricing"), WORK));
        Replay replay = new Replay(narrowed, run, deployment, days);
        Replay control = days.exact() ? replay : new Replay(narrowed, run, Deployment.ofProbes(fixed, true), days);
        List<Playbook> playbooks = new ArrayList<>();
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            Estimate cost = mean(
                    days,
                    replay.drives(journey).expected(),
                    control.drives(journey).expected(),
                    1,
                    together.trips().get(journey).expectedCost());
            playbooks.add(playbook(journey, days, replay, cost, spelledOut));
        }
        Estimate cost = mean(
                days,
                replay.ledger().fleet().expected(),
                control.ledger().fleet().expected(),
                model.vehicles(),
                together.expectedCost());
        return new Priced(policy, cost, playbooks);
    }

    private static Estimate mean(Days days, double[] byDay, double[] control, long vehicles, Estimate ofControl) {
        return Estimate.of(
                days.exact()
                        ? days.mean(byDay).times(1.0 / vehicles)
                        : days.meanDifference(byDay, control)
                                .times(1.0 / vehicles)
                                .plus(ofControl.figure()));
    }

    /** One instruction for each set of reports, the likeliest first. */
    private List<Playbook.Outcome> outcomes(int journey, Days days, Replay replay, List<Playbook.Route> routes) {
        Risks risks = model.roads().risks();
        List<List<String>> listed = routes.stream().map(Playbook.Route::links).toList();
        Replay.Drives drives = replay.drives(journey);
        return IntStream.range(0, days.size())
                .mapToObj(day -> new Playbook.Outcome(
                        IntStream.range(0, risks.causes().size())
                                .filter(cause -> days.on(day).applyAsInt(cause) != Days.UNKNOWN)
                                .mapToObj(cause -> Orders.condition(
                                        risks.cause(cause), List.of(days.on(day).applyAsInt(cause))))
                                .toList(),
                        days.weight(day),
                        listed.indexOf(model.roads()
                                .linkIds(drives.routes()[day].drive().arcs())),
                        drives.expected()[day],
                        replay.crossesReportedClosure(journey, day)))
                .sorted(Comparator.comparingDouble(outcome -> -outcome.chance()))
                .toList();
    }

    private Playbook playbook(int journey, Days days, Replay replay, Estimate cost, boolean spelledOut) {
        Replay.Drives drives = replay.drives(journey);
        Map<Route, double[]> sums = new LinkedHashMap<>();
        for (int day = 0; day < days.size(); day++) {
            double[] sum = sums.computeIfAbsent(drives.routes()[day], any -> new double[2]);
            sum[0] += days.weight(day);
            sum[1] += days.weight(day) * drives.expected()[day];
        }
        List<Playbook.Route> routes = new ArrayList<>();
        Map<String, Double> use = new LinkedHashMap<>();
        sums.forEach((route, sum) -> {
            List<String> links = model.roads().linkIds(route.drive().arcs());
            routes.add(new Playbook.Route(links, Estimate.of(days.asChance(sum[0])), sum[1] / sum[0]));
            links.stream()
                    .distinct()
                    .forEach(link -> use.merge(link, Math.min(1, sum[0]), (a, b) -> Math.min(1, a + b)));
        });
        routes.sort(Comparator.comparingDouble(route -> -route.chance().value()));
        int listed = spelledOut
                ? routes.size()
                : Math.min(
                        routes.size(),
                        Math.max(10, MAX_ROUTES / model.journeys().size()));
        Playbook plain = together.trips().get(journey);
        double usual = plain.costWithoutInformation();
        return new Playbook(
                plain.originNode(),
                usual,
                plain.routeWithoutInformation(),
                cost,
                days.exact() ? 0 : days.size(),
                List.copyOf(routes.subList(0, listed)),
                routes.stream()
                        .skip(listed)
                        .mapToDouble(route -> route.chance().value())
                        .sum(),
                spelledOut ? outcomes(journey, days, replay, routes) : List.of(),
                spelledOut ? 0 : 1,
                use,
                Estimate.of(days.chance(day -> drives.expected()[day] < usual - 100 * Graph.slack(usual))),
                Estimate.of(days.chance(day -> drives.expected()[day] > usual + 100 * Graph.slack(usual))),
                Estimate.of(days.chance(day -> replay.crossesReportedClosure(journey, day))));
    }

    /** @param proven whether no policy has a lower value of the objective */
    Result appraise(Priced priced, Objective objective, boolean proven) {
        Orders orders = new Orders(model, priced.policy(), count);
        Route first = ((Policy.Send) priced.policy()).route();
        double probeCost = orders.totalCost();
        double usualProbeCost = IntStream.range(0, count)
                .mapToDouble(probe -> usualCost(orders, probe))
                .sum();
        double usualSystemCost = model.usualTotal() + usualProbeCost;
        double systemCost = probeCost + model.vehicles() * priced.expectedCost().value();
        Estimate perfect = together.costWithPerfectInformation();
        double floor = Math.max(0, perfect.value() - perfect.marginOfError());
        // With one trip no later probe can beat a follower who knows everything; with several, no better bound is at
        // hand.
        double bound = model.cheapestProbe().cost()
                + floor * (model.vehicles() + (model.journeys().size() == 1 ? count - 1 : 0));
        List<Warning> warnings = new ArrayList<>(together.warningKinds().stream()
                .filter(warning -> warning == Warning.NOTHING_UNCERTAIN || warning == Warning.INFORMATION_WORTHLESS)
                .toList());
        if (systemCost > usualSystemCost + model.negligible()) {
            warnings.add(Warning.PROBES_COST_MORE_THAN_THEY_SAVE);
        }
        return new Result(
                Choice.ofProbes(model, List.of(first.drive()), false).plan(),
                together.costWithoutInformation(),
                priced.expectedCost(),
                perfect.exact()
                        ? perfect
                        : new Estimate(
                                Math.min(perfect.value(), priced.expectedCost().value()), perfect.marginOfError()),
                together.vehicles(),
                usualSystemCost,
                proven,
                proven && objective.equals(Objective.TOTAL_COST) ? systemCost : Math.min(systemCost, bound),
                together.ending(),
                priced.playbooks(),
                measures(orders, priced, systemCost, usualSystemCost, probeCost - usualProbeCost),
                together.effort(),
                null,
                warnings.stream().map(Warnings::sentence).toList(),
                run.seconds(),
                new Outlook(objective, null, null, orders.laterProbes(), List.of()),
                warnings);
    }

    private double usualCost(Orders orders, int probe) {
        return orders.onItsJourney(probe, journey -> model.journey(journey).usualCost());
    }

    private ProbeMeasures measures(
            Orders orders, Priced priced, double systemCost, double usualSystemCost, double extra) {
        double unfairness = 0;
        double detour = 0;
        for (int probe = 0; probe < count; probe++) {
            double follower = orders.onItsJourney(
                    probe,
                    journey -> priced.playbooks().get(journey).expectedCost().value());
            unfairness = Math.max(unfairness, excess(orders.cost(probe), follower));
            detour = Math.max(detour, excess(orders.cost(probe), usualCost(orders, probe)));
        }
        double saving =
                together.costWithoutInformation() - priced.expectedCost().value();
        return new ProbeMeasures(
                -excess(systemCost, usualSystemCost),
                systemCost / (model.vehicles() + count),
                unfairness,
                detour,
                saving * model.vehicles() > model.negligible() ? Double.valueOf(Math.max(0, extra) / saving) : null);
    }

    private static double excess(double value, double base) {
        return base > 0 ? value / base - 1 : 0;
    }
}
