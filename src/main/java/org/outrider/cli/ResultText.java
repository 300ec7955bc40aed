package org.outrider.cli;

import static org.outrider.cli.Phrases.cost;
import static org.outrider.cli.Phrases.count;
import static org.outrider.cli.Phrases.percent;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.outrider.engine.Objective;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.ProbeMeasures;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Prints a result for people. */
final class ResultText {
    private static final int MAX_LINES = 8;
    private static final int MAX_TRIPS = 3;
    private static final int MAX_ROAD_NAMES = 8;

    private final Risks risks;
    private final Network network;
    private final Result result;
    private final PrintWriter out;
    private final OutlookText outlook;

    ResultText(Problem problem, Result result, PrintWriter out) {
        this.result = result;
        this.out = out;
        risks = problem.risks();
        network = problem.network();
        outlook = new OutlookText(result, problem.trips(), out);
    }

    void print() {
        out.println(headline());
        outlook.printLead();
        result.warnings().forEach(out::println);
        printPlan();
        outlook.printLaterProbes(this::describe);
        printFigures();
        outlook.printCutOffs();
        for (int trip = 0; trip < Math.min(MAX_TRIPS, result.trips().size()); trip++) {
            printPlaybook(
                    result.trips().size() == 1 ? "Playbook" : "Playbook for " + outlook.name(trip),
                    result.trips().get(trip));
        }
        if (result.trips().size() > MAX_TRIPS) {
            out.println("\n--json gives the other trips' playbooks.");
        }
        if (result.analysis() != null) {
            new AnalysisText(result, result.analysis(), out).print();
        }
    }

    private String headline() {
        Plan plan = result.plan();
        int size = plan.sensors().size() + result.probeCount();
        String subject = count(size, plan.probes().isEmpty() ? "sensor" : "probe");
        // A link table may be in any unit.
        String unit = network.links().stream().anyMatch(link -> link.wayId() != Link.NO_WAY) ? " minutes" : "";
        if (result.expectedCost().value() >= result.costWithoutInformation() * (1 - 1e-12)) {
            return "With " + subject + " the expected trip stays at " + cost(result.costWithoutInformation()) + unit
                    + ".";
        }
        return subject + (size == 1 ? " cuts" : " cut") + " the expected trip from "
                + cost(result.costWithoutInformation()) + " to "
                + cost(result.expectedCost()) + unit + ", " + Math.round(100 * result.shareOfPerfectSaving())
                + "% of what perfect information would save.";
    }

    private void printPlan() {
        out.println();
        for (String id : result.plan().sensors()) {
            int link = network.getLink(id);
            String name = risks.causeOf(link) == Risks.NO_CAUSE
                    ? "nothing uncertain"
                    : risks.cause(risks.causeOf(link)).name();
            out.println("Sensor on link " + id + (name.equalsIgnoreCase("link " + id) ? "" : ": " + name));
        }
        for (Plan.Probe probe : result.plan().probes()) {
            String trip = result.trips().size() == 1 ? "" : " for " + outlook.name(probe.trip());
            out.println("Probe" + trip + ", expected to take " + cost(probe.expectedCost()) + ": "
                    + describe(probe.links()));
        }
    }

    private void printFigures() {
        out.println();
        row("Without information", cost(result.costWithoutInformation()));
        row(
                "With the plan",
                cost(result.expectedCost())
                        + (result.expectedCost().exact() ? " (exact)" : " (sampled, 95% interval)"));
        row("With perfect information", cost(result.costWithPerfectInformation()));
        row(
                "All vehicles together",
                cost(result.systemCost()) + ", against " + cost(result.systemCostWithoutInformation()));
        ProbeMeasures measures = result.probeMeasures();
        if (measures != null) {
            row(
                    "Saving after the probes' detours",
                    cost(result.systemSaving()) + ", or " + percent(measures.savingShare()));
            row("Cost for each vehicle", cost(measures.costPerVehicle()));
            row(
                    "The worst-off probe pays",
                    percent(measures.unfairness()) + " more than a follower, " + percent(measures.detour())
                            + " more than on the usual route");
            Double breakEven = measures.breakEvenVehicles();
            row(
                    "Break-even fleet",
                    breakEven == null
                            ? "none is large enough"
                            : String.format(Locale.ROOT, "%.1f vehicles", breakEven));
        }
        row("The plan is", standing());
        Result.Effort effort = result.effort();
        if (effort != null) {
            row(
                    "The search priced",
                    count(effort.plansEvaluated(), "plan") + ", with " + count(effort.shortestPaths(), "shortest path")
                            + String.format(Locale.ROOT, " for %.4g states", effort.statesCovered()));
        }
        row(
                "Solved in",
                cost(result.seconds()) + " s"
                        + (result.ending() == Result.Ending.FINISHED ? "" : ", and stopped by the time limit"));
    }

    /** The bound is on the total cost, so it says nothing about another objective. */
    private String standing() {
        if (!result.outlook().objective().equals(Objective.TOTAL_COST)) {
            return (result.provenOptimal() ? "proven best" : "the best found") + " for this objective";
        }
        return result.provenOptimal()
                ? "proven best"
                : "not proven best; no plan of this size lowers the total by more than "
                        + cost(result.roomForImprovement());
    }

    private void printPlaybook(String title, Playbook playbook) {
        out.println("\n" + title + (playbook.draws() == 0 ? "" : " (from " + count(playbook.draws(), "draw") + ")"));
        List<Playbook.Outcome> outcomes =
                playbook.outcomes().stream().limit(MAX_LINES).toList();
        for (Playbook.Outcome outcome : outcomes) {
            String conditions = outcome.conditions().stream()
                    .map(condition -> condition.causeName() + " is " + String.join(" or ", condition.states()))
                    .collect(Collectors.joining(" and "));
            out.println("  " + (conditions.isEmpty() ? "Always" : "If " + conditions + ",") + " take route "
                    + (outcome.route() + 1) + ": "
                    + cost(outcome.expectedCost()) + ", " + percent(outcome.chance()) + " of the time"
                    + (outcome.crossesClosure() ? ". It crosses a closed road." : "."));
        }
        if (!outcomes.isEmpty() && (playbook.outcomes().size() > MAX_LINES || playbook.otherOutcomesChance() > 0)) {
            out.println("  Other outcomes: "
                    + percent(1
                            - outcomes.stream()
                                    .mapToDouble(Playbook.Outcome::chance)
                                    .sum()) + " of the time.");
        }
        for (int index = 0; index < playbook.routes().size(); index++) {
            int number = index;
            Playbook.Route route = playbook.routes().get(index);
            if (outcomes.isEmpty()
                    ? index < MAX_LINES
                    : outcomes.stream().anyMatch(outcome -> outcome.route() == number)) {
                out.println(
                        "  Route " + (index + 1) + " (" + percent(route.chance()) + "): " + describe(route.links()));
            }
        }
        out.println("  Once the reports are in, the trip looks cheaper than before " + percent(playbook.chanceBelow())
                + " of the time, and dearer " + percent(playbook.chanceAbove()) + ".");
    }

    /** The roads on which most time is spent, in driving order; or the links, where roads have no names. */
    private String describe(List<String> ids) {
        List<Link> links =
                ids.stream().map(id -> network.link(network.getLink(id))).toList();
        List<String> names = new ArrayList<>(links.stream()
                .map(Link::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList());
        if (names.isEmpty()) {
            return ids.size() <= 2 * MAX_ROAD_NAMES
                    ? "links " + String.join(", ", ids)
                    : count(ids.size(), "link") + ", which --json lists";
        }
        while (names.size() > MAX_ROAD_NAMES) {
            names.remove(names.stream()
                    .min((one, other) -> Double.compare(minutesOn(links, one), minutesOn(links, other)))
                    .orElseThrow());
        }
        return String.join(", ", names);
    }

    private static double minutesOn(List<Link> links, String name) {
        return links.stream()
                .filter(link -> link.name().equals(name))
                .mapToDouble(Link::minutes)
                .sum();
    }

    private void row(String label, String value) {
        out.println(String.format(Locale.ROOT, "%-34s%s", label, value));
    }
}
