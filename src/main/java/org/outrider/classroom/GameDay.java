package org.outrider.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.outrider.risk.Risks;

/** One random day: a state for every cause, by index. */
public record GameDay(Map<Integer, Integer> states) {
    /** The same seed always gives the same days, and asking for more only adds to them. */
    public static List<GameDay> draw(Risks risks, long seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        List<GameDay> days = new ArrayList<>();
        while (days.size() < count) {
            Map<Integer, Integer> states = new HashMap<>();
            for (int cause = 0; cause < risks.causes().size(); cause++) {
                states.put(cause, pick(risks.cause(cause).chances(), random.nextDouble()));
            }
            days.add(new GameDay(Map.copyOf(states)));
        }
        return days;
    }

    private static int pick(List<Double> chances, double draw) {
        int picked = 0;
        double left = draw;
        for (int state = 0; state < chances.size() && left >= 0; state++) {
            picked = chances.get(state) > 0 ? state : picked;
            left -= chances.get(state);
        }
        return picked;
    }

    /** The sites that are worse today than at their best, each with its state. */
    public Map<SensorSpot, String> troubles(Risks risks, List<SensorSpot> sites) {
        Map<SensorSpot, String> troubles = new LinkedHashMap<>();
        for (SensorSpot site : sites) {
            int link = risks.network().getLink(site.link());
            for (int cause : risks.causesOf(link)) {
                int state = states.getOrDefault(cause, 0);
                double today = risks.costs(link, cause).get(state).totalMinutes();
                if (risks.costs(link, cause).stream().anyMatch(cost -> cost.totalMinutes() < today)) {
                    troubles.merge(
                            site, risks.cause(cause).stateNames().get(state), (first, next) -> first + " and " + next);
                }
            }
        }
        return troubles;
    }
}
