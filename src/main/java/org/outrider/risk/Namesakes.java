package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells apart causes of one name, so that a report on one cannot be taken for a report on another. */
final class Namesakes {
    /** A cause with this many times the road of any namesake is the one that people mean by the name. */
    private static final double DOMINANCE = 10;

    private Namesakes() {}

    /** Renames only the causes with these ids. */
    static Risks tellApart(Risks risks, Set<String> ids) {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        IntStream.range(0, risks.causes().size())
                .filter(cause -> ids.contains(risks.cause(cause).id()))
                .forEach(cause -> byName.computeIfAbsent(risks.cause(cause).name(), any -> new ArrayList<>())
                        .add(cause));
        byName.values().removeIf(alike -> alike.size() == 1);
        List<Cause> causes = new ArrayList<>(risks.causes());
        byName.forEach((name, alike) -> {
            alike.sort(Comparator.comparingDouble(cause -> -meters(risks, cause)));
            boolean dominated = meters(risks, alike.get(0)) > DOMINANCE * meters(risks, alike.get(1));
            Map<String, Integer> uses = new HashMap<>();
            for (int index = dominated ? 1 : 0; index < alike.size(); index++) {
                int cause = alike.get(index);
                String own = (dominated ? "Short piece of " : "")
                        + RoadNames.located(name, risks.network(), risks.linksOf(cause));
                int number = uses.merge(own, 1, Integer::sum);
                Cause old = causes.get(cause);
                causes.set(
                        cause,
                        new Cause(
                                old.id(),
                                number == 1 ? own : own + ", no. " + number,
                                old.stateNames(),
                                old.chances()));
            }
        });
        return byName.isEmpty() ? risks : risks.withCauses(causes);
    }

    private static double meters(Risks risks, int cause) {
        return Arrays.stream(risks.linksOf(cause))
                .mapToDouble(link -> risks.network().link(link).meters())
                .sum();
    }
}
