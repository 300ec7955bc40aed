package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.network.Structure;

/** An ordered list of rules applied to a network. Where rules overlap, the later one wins. */
public final class Resolution {
    private static final int NO_RULE = -1;

    private final Network network;
    private final Selections selections;
    private final int[] ruleOfLink;
    private final List<int[]> matched = new ArrayList<>();
    private final Set<String> structureIds = new HashSet<>();
    private final Risks risks;

    /** The rules override the base, which is the risks that came with the network. */
    public Resolution(Risks base, List<Rule> rules) {
        if (rules.stream().map(Rule::id).distinct().count() < rules.size()) {
            throw new InputException("Two rules have the same id.");
        }
        network = base.network();
        selections = new Selections(network);
        ruleOfLink = new int[network.linkCount()];
        Arrays.fill(ruleOfLink, NO_RULE);
        Risks.Builder builder = base.toBuilder();
        for (Rule rule : rules) {
            apply(rule, builder);
        }
        risks = rules.isEmpty() ? base : Namesakes.tellApart(builder.build(), structureIds);
    }

    public Risks risks() {
        return risks;
    }

    /** The links that the rule at this position picks, including any that a later rule overrides. */
    public int[] matchedLinks(int rule) {
        return matched.get(rule).clone();
    }

    /** The links for which the rule at this position has the last word. */
    public int[] governedLinks(int rule) {
        return Arrays.stream(matched.get(rule))
                .filter(link -> ruleOfLink[link] == rule)
                .toArray();
    }

    /** The position of the rule that has the last word on a link. */
    public OptionalInt findRule(int link) {
        return ruleOfLink[link] == NO_RULE ? OptionalInt.empty() : OptionalInt.of(ruleOfLink[link]);
    }

    private void apply(Rule rule, Risks.Builder builder) {
        List<int[]> parts = selections.parts(rule.roads(), rule.bothDirections());
        BitSet picked = new BitSet();
        parts.forEach(part -> Arrays.stream(part).forEach(picked::set));
        int[] links = picked.stream().toArray();
        Arrays.stream(links).forEach(link -> ruleOfLink[link] = matched.size());
        matched.add(links);

        if (rule.roads() instanceof Selector.Observed observed) {
            for (int part = 0; part < parts.size(); part++) {
                int[] road = parts.get(part);
                double minutes = minutes(road);
                assign(
                        builder,
                        new Group(rule.id() + ":" + (part + 1), RoadNames.of(network, road), road),
                        observed.roads().get(part).states(),
                        link -> share(link, road.length, minutes));
            }
        } else {
            groups(rule, parts, links).forEach(group -> assign(builder, group, rule.states(), this::shareOfRoad));
        }
    }

    private void assign(Risks.Builder builder, Group group, List<State> states, IntToDoubleFunction shareOfRoad) {
        int cause = builder.addCause(new Cause(
                group.id(),
                group.name(),
                states.stream().map(State::name).toList(),
                states.stream().map(State::chance).toList()));
        for (int link : group.links()) {
            double share = shareOfRoad.applyAsDouble(link);
            builder.assign(
                    link,
                    cause,
                    states.stream()
                            .map(state -> state.effect().on(network.link(link), share))
                            .toList());
        }
    }

    private Group road(Rule rule, int[] links) {
        String id = rule.id() + ":" + network.link(links[0]).id();
        if (network.link(links[0]).structure() != Structure.ROAD) {
            structureIds.add(id);
        }
        return new Group(id, RoadNames.of(network, links), links);
    }

    private record Group(String id, String name, int[] links) {}

    private List<Group> groups(Rule rule, List<int[]> parts, int[] links) {
        if (rule.grouping() == Rule.Grouping.SEPARATELY) {
            Map<Integer, IntStream.Builder> byRoad = new LinkedHashMap<>();
            for (int link : links) {
                byRoad.computeIfAbsent(roadOf(link, rule.bothDirections()), road -> IntStream.builder())
                        .add(link);
            }
            return byRoad.values().stream()
                    .map(members -> road(rule, members.build().toArray()))
                    .toList();
        }
        if (rule.grouping() == Rule.Grouping.BY_POLYGON && rule.roads() instanceof Selector.Area area) {
            return IntStream.range(0, parts.size())
                    .mapToObj(part -> {
                        String name = area.polygons().get(part).name();
                        return new Group(
                                rule.id() + ":" + (part + 1),
                                name.isBlank()
                                        ? rule.name() + " " + (part + 1)
                                        : RoadNames.ofArea(name, network, parts.get(part)),
                                parts.get(part));
                    })
                    .toList();
        }
        return List.of(new Group(rule.id(), rule.name(), links));
    }

    private int roadOf(int link, boolean bothDirections) {
        Roads roads = network.roads();
        if (!bothDirections) {
            return roads.stretch(link);
        }
        if (network.link(link).structure() != Structure.ROAD) {
            return selections.structures().wholeOf(link);
        }
        int opposite = roads.opposite(link);
        return opposite == Roads.NONE ? roads.stretch(link) : Math.min(roads.stretch(link), roads.stretch(opposite));
    }

    private double shareOfRoad(int link) {
        int[] road = network.roads().stretchLinks(link);
        return share(link, road.length, minutes(road));
    }

    private double share(int link, int roadLinks, double roadMinutes) {
        return roadMinutes > 0 ? network.link(link).minutes() / roadMinutes : 1.0 / roadLinks;
    }

    private double minutes(int[] links) {
        double minutes = 0;
        for (int link : links) {
            minutes += network.link(link).minutes();
        }
        return minutes;
    }
}
