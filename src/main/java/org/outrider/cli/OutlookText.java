package org.outrider.cli;

import static org.outrider.cli.Phrases.cost;
import static org.outrider.cli.Phrases.count;
import static org.outrider.cli.Phrases.percent;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Clearance;
import org.outrider.engine.CutOff;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.engine.WorstDays;

/** Prints what a plan means for an evacuation. */
final class OutlookText {
    private static final int MAX_LINES = 8;

    private final Result result;
    private final List<Trip> trips;
    private final PrintWriter out;

    OutlookText(Result result, List<Trip> trips, PrintWriter out) {
        this.result = result;
        this.trips = trips;
        this.out = out;
    }

    /** @param describe puts a route into words */
    void printLaterProbes(Function<List<String>, String> describe) {
        LaterProbes later = result.outlook().laterProbes();
        if (later == null) {
            return;
        }
        for (LaterProbes.Order order : later.orders().stream().limit(MAX_LINES).toList()) {
            Plan.Probe route = later.routes().get(order.route());
            String conditions = order.conditions().stream()
                    .map(condition -> condition.causeName() + " is " + String.join(" or ", condition.states()))
                    .collect(Collectors.joining(" and "));
            out.println("Probe " + order.probe() + (trips.size() == 1 ? "" : " for " + name(route.trip()))
                    + (conditions.isEmpty() ? ", whatever is reported" : ", if " + conditions) + " ("
                    + percent(order.chance()) + "): " + describe.apply(route.links()));
        }
        if (later.orders().size() > MAX_LINES) {
            out.println("--json gives " + count(later.orders().size() - MAX_LINES, "more order") + ".");
        }
    }

    /** Goes under the headline, so that a saving on the road is not taken for a faster evacuation. */
    void printLead() {
        Outlook outlook = result.outlook();
        Clearance clearance = outlook.clearance();
        if (clearance != null) {
            out.println("The last vehicle arrives after " + cost(clearance.withPlan()) + ", against "
                    + cost(clearance.withoutInformation()) + " without information."
                    + (result.probeCount() == 0
                            ? ""
                            : " Waiting for the reports takes " + cost(clearance.waiting()) + " of that."));
            out.println("Travel times do not depend on traffic volume, so queues are not modelled.");
        }
        WorstDays worst = outlook.worstDays();
        if (worst != null) {
            out.println("On the worst " + percent(worst.share()) + " of days the total is " + cost(worst.withPlan())
                    + ", against " + cost(worst.withoutInformation()) + ".");
        }
        if (!outlook.objective().equals(Objective.TOTAL_COST)) {
            out.println("Followers still take the route with the least expected cost, given the reports.");
        }
    }

    void printCutOffs() {
        List<CutOff> cutOffs = result.outlook().cutOffs();
        List<Integer> atRisk = IntStream.range(0, cutOffs.size())
                .boxed()
                .filter(trip -> cutOffs.get(trip).chance().value() > 0)
                .sorted(Comparator.comparingDouble(
                        trip -> -cutOffs.get(trip).chance().value()))
                .toList();
        if (!atRisk.isEmpty()) {
            out.println();
        }
        atRisk.stream().limit(MAX_LINES).forEach(trip -> printCutOff(trip, cutOffs.get(trip)));
        if (atRisk.size() > MAX_LINES) {
            out.println("--json gives " + count(atRisk.size() - MAX_LINES, "more trip") + " that may be cut off.");
        }
    }

    String name(int trip) {
        return trips.get(trip).name().isEmpty()
                ? "trip " + (trip + 1)
                : trips.get(trip).name();
    }

    private void printCutOff(int trip, CutOff cutOff) {
        String deciders = cutOff.deciders().stream()
                .limit(4)
                .map(CutOff.Decider::causeName)
                .collect(Collectors.joining("; "));
        out.println("Every route" + (trips.size() == 1 ? "" : " of " + name(trip)) + " is closed "
                + percent(cutOff.chance()) + " of the time."
                + (deciders.isEmpty() ? "" : " Decided by: " + deciders + "."));
    }
}
