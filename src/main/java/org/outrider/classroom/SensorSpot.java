package org.outrider.classroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.report.CostUnit;
import org.outrider.report.LessonFigures;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * Somewhere a sensor can go.
 *
 * @param link the id of the link that it stands on
 * @param states a line for each state, with its chance and what it costs
 */
public record SensorSpot(String link, String name, List<String> states) {
    /** One for each uncertain cause, or mix of causes on one road. If there is only one, the certain roads are offered too, to leave a choice. */
    public static List<SensorSpot> all(Risks risks, CostUnit unit) {
        Network network = risks.network();
        List<SensorSpot> sites = new ArrayList<>();
        BitSet served = new BitSet();
        for (int link : IntStream.range(0, risks.causes().size())
                .filter(cause -> risks.cause(cause).stateCount() > 1)
                .flatMap(cause -> Arrays.stream(risks.linksOf(cause)))
                .toArray()) {
            if (!served.get(link)) {
                int[] links = linksLike(risks, link);
                Arrays.stream(links).forEach(served::set);
                int longest = Arrays.stream(links)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                each -> network.link(each).meters()))
                        .orElseThrow();
                boolean stretch = links.length > 1 && network.link(longest).wayId() != Link.NO_WAY;
                sites.add(of(risks, longest, unit, stretch));
            }
        }
        if (sites.size() == 1 && network.linkCount() <= 2) {
            IntStream.range(0, network.linkCount())
                    .filter(link -> risks.causeOf(link) == Risks.NO_CAUSE)
                    .forEach(link -> sites.add(on(risks, link, unit)));
        }
        return sites;
    }

    /** The links on which a sensor would report the same as on this one. */
    public static int[] linksLike(Risks risks, int link) {
        int[] causes = risks.causesOf(link);
        return causes.length == 0
                ? new int[] {link}
                : Arrays.stream(risks.linksOf(causes[0]))
                        .filter(other -> Arrays.equals(risks.causesOf(other), causes))
                        .toArray();
    }

    public static SensorSpot on(Risks risks, int link, CostUnit unit) {
        return of(risks, link, unit, false);
    }

    /** A real bridge is a stretch of many links, so the time of one would mislead. Only a delay holds for them all. */
    private static SensorSpot of(Risks risks, int link, CostUnit unit, boolean stretch) {
        Link road = risks.network().link(link);

        if (risks.causeOf(link) == Risks.NO_CAUSE) {
            return new SensorSpot(road.id(), road.label(), List.of(cost(road.minutes(), unit)));
        }
        int[] causes = risks.causesOf(link);
        List<String> states = new ArrayList<>();
        for (int cause : causes) {
            List<String> own = states(risks.cause(cause), risks.costs(link, cause), unit, stretch);
            states.addAll(causes.length == 1 ? own : List.of(risks.label(cause) + ": " + String.join(" · ", own)));
        }
        return new SensorSpot(
                road.id(),
                String.join(" + ", Arrays.stream(causes).mapToObj(risks::label).toList()),
                states);
    }

    private static List<String> states(Cause cause, List<Cost> costs, CostUnit unit, boolean stretch) {
        List<String> states = new ArrayList<>();
        for (int state = 0; state < cause.stateCount(); state++) {
            String chance = LessonFigures.percent(cause.chances().get(state));
            String name = cause.stateNames().get(state);
            Cost cost = costs.get(state);
            if (stretch) {
                double delay = cost.delayMinutes();
                states.add(chance + " " + name + (delay > 0 ? ": " + cost(delay, unit) + " lost" : ""));
            } else {
                String said = PlaceNames.isNamedByCost(name, cost) ? "" : " " + name;
                states.add(chance + said + ": " + cost(cost.totalMinutes(), unit));
            }
        }
        return states;
    }

    private static String cost(double value, CostUnit unit) {
        return LessonFigures.number(value) + unit.suffix();
    }
}
