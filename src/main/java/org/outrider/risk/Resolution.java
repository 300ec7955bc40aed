package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.outrider.network.InputException;
import org.outrider.network.Link;
import org.outrider.risk.RuleGroups.Group;

/** An ordered list of rules applied to a network. Where they overlap, the later adds to the earlier or replaces it. */
public final class Resolution {
    private final Risks base;
    private final List<Rule> rules;

    /** Causes are numbered here in the order they are made, the base's first. Some end with no link. */
    private final List<Integer> ruleOfCause = new ArrayList<>();

    private final int[][] causesOfLink;
    private final List<int[]> matched = new ArrayList<>();
    private final List<Overlap> overlaps = new ArrayList<>();
    private final Map<String, Integer> ruleByCauseId = new HashMap<>();
    private final Map<Integer, Set<String>> lostByRule = new HashMap<>();
    private final Set<String> tabled = new HashSet<>();
    private final List<List<Scenario>> floodScenarios = new ArrayList<>();
    private final Risks risks;

    /** The rules go on top of the base, which is the risks that came with the network. */
    public Resolution(Risks base, List<Rule> rules) {
        if (rules.stream().map(Rule::id).distinct().count() < rules.size()) {
            throw new InputException("Two rules have the same id.");
        }
        this.base = base;
        this.rules = List.copyOf(rules);
        base.causes().forEach(cause -> ruleOfCause.add(Overlap.NETWORK));
        causesOfLink = new int[base.network().linkCount()][];
        Arrays.setAll(causesOfLink, base::causesOf);
        RuleGroups grouping = new RuleGroups(base.network());
        List<Group> groups = new ArrayList<>();
        Set<String> structureIds = new HashSet<>();
        for (Rule rule : rules) {
            List<Group> own =
                    rule.roads() instanceof Selector.Depths depths ? flooded(rule, depths) : grouping.of(rule);
            own.forEach(group -> ruleByCauseId.put(group.id(), matched.size()));
            apply(rule, own);
            groups.addAll(own);
            own.stream()
                    .filter(group -> grouping.isStructure(rule, group))
                    .forEach(group -> structureIds.add(group.id()));
        }
        risks = rules.isEmpty() ? base : withScenarios(Namesakes.tellApart(build(groups), structureIds));
    }

    private List<Group> flooded(Rule rule, Selector.Depths depths) {
        FloodCauses causes = new FloodCauses(base.network(), rule.id(), depths);
        floodScenarios.add(causes.scenarios());
        return causes.groups();
    }

    /** A table has the last word on a cause's chances, and the slider ties only the causes that nothing else does. */
    private Risks withScenarios(Risks plain) {
        ScenarioSources sources = new ScenarioSources(plain);
        Map<Integer, Double> tied = new HashMap<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            double together = rules.get(rule).togetherness();
            if (together > 0) {
                causesOf(rule, plain).forEach(cause -> tied.put(cause, together));
            }
        }
        sources.tie(tied);
        sources.add(plain.scenarios());
        floodScenarios.forEach(sources::add);
        for (Rule rule : rules) {
            if (rule.roads() instanceof Selector.Observed observed) {
                sources.add(ScenarioSources.prefixed(rule.id() + ":", observed.scenarios()));
            }
        }
        for (int rule = 0; rule < rules.size(); rule++) {
            if (rules.get(rule).roads() instanceof Selector.Scenarios table) {
                Set<String> lost = sources.add(table.scenarios());
                Set<String> found = ScenarioSources.named(table.scenarios());
                found.removeAll(lost);
                lostByRule.put(rule, lost);
                tabled.addAll(found);
                matched.set(
                        rule,
                        found.stream()
                                .flatMapToInt(id -> Arrays.stream(
                                        plain.linksOf(plain.findCause(id).orElseThrow())))
                                .sorted()
                                .distinct()
                                .toArray());
            }
        }
        return sources.combined();
    }

    private IntStream causesOf(int rule, Risks among) {
        return IntStream.range(0, among.causes().size())
                .filter(cause -> ruleByCauseId.getOrDefault(among.cause(cause).id(), Overlap.NETWORK) == rule);
    }

    /** How many causes come from the rule at this position. */
    public int causeCount(int rule) {
        return (int) causesOf(rule, risks).count();
    }

    /** How many of a rule's causes take their chances from a table of scenarios. */
    public int tabledCauseCount(int rule) {
        return (int) causesOf(rule, risks)
                .filter(cause -> tabled.contains(risks.cause(cause).id()))
                .count();
    }

    /** How far the largest of a rule's causes reaches, from corner to corner; 0 on a network with no coordinates. */
    public double widestMeters(int rule) {
        return risks.network().hasCoordinates()
                ? causesOf(rule, risks)
                        .mapToDouble(cause -> Cells.diagonalMeters(Cells.ends(risks.network(), risks.linksOf(cause))))
                        .max()
                        .orElse(0)
                : 0;
    }

    /**
     * The ids of the causes that a rule's table of scenarios names in vain, as they are gone or have another number of
     * states. The table keeps their rows, which count again when the causes are back.
     */
    public List<String> lostCauses(int rule) {
        return List.copyOf(lostByRule.getOrDefault(rule, Set.of()));
    }

    public Risks risks() {
        return risks;
    }

    /** The links that the rule at this position picks, including any on which a later rule replaces it. */
    public int[] matchedLinks(int rule) {
        return matched.get(rule).clone();
    }

    /** The links on which the rule at this position counts, alone or with others. */
    public int[] governedLinks(int rule) {
        if (rules.get(rule).roads() instanceof Selector.Scenarios) {
            return matchedLinks(rule);
        }
        return Arrays.stream(matched.get(rule))
                .filter(link -> Arrays.stream(causesOfLink[link]).anyMatch(cause -> ruleOfCause.get(cause) == rule))
                .toArray();
    }

    /** The position of the last rule that counts on a link. */
    public OptionalInt findRule(int link) {
        return Arrays.stream(causesOfLink[link])
                .map(ruleOfCause::get)
                .filter(rule -> rule != Overlap.NETWORK)
                .max();
    }

    /** The position of the rule that one of a link's causes comes from, or {@link Overlap#NETWORK}. */
    public int ruleOf(int link, int cause) {
        int[] causes = risks.causesOf(link);
        return ruleOfCause.get(causesOfLink[link][
                IntStream.range(0, causes.length)
                        .filter(at -> causes[at] == cause)
                        .findFirst()
                        .orElseThrow()]);
    }

    /** What the rule at this position does to those before it. */
    public Overlap overlap(int rule) {
        return overlaps.get(rule);
    }

    /** What one more rule, which picks these links, would do to the rules so far. */
    public Overlap overlapOfNext(Rule next, int[] links) {
        Set<Integer> met = new TreeSet<>();
        Arrays.stream(links)
                .flatMap(link -> Arrays.stream(causesOfLink[link]))
                .forEach(cause -> met.add(ruleOfCause.get(cause)));
        return new Overlap(
                met.stream().filter(rule -> keeps(next, rule)).toList(),
                met.stream().filter(rule -> !keeps(next, rule)).toList());
    }

    private boolean keeps(Rule rule, int earlier) {
        return earlier == Overlap.NETWORK ? rule.adds() : rule.keeps(rules.get(earlier));
    }

    private void apply(Rule rule, List<Group> groups) {
        BitSet picked = new BitSet();
        groups.forEach(group -> Arrays.stream(group.links()).forEach(picked::set));
        int[] links = picked.stream().toArray();
        overlaps.add(overlapOfNext(rule, links));
        for (Group group : groups) {
            for (int link : group.links()) {
                int[] causes = Arrays.copyOf(causesOfLink[link], causesOfLink[link].length + 1);
                int kept = 0;
                for (int cause : causesOfLink[link]) {
                    if (keeps(rule, ruleOfCause.get(cause))) {
                        causes[kept++] = cause;
                    }
                }
                causes[kept++] = ruleOfCause.size();
                Risks.checkCauseCount(base.network().link(link), kept);
                causesOfLink[link] = Arrays.copyOf(causes, kept);
            }
            ruleOfCause.add(matched.size());
        }
        matched.add(links);
    }

    private Risks build(List<Group> groups) {
        Risks.Builder builder = base.toBuilder();
        BitSet namesakes = namesakesOnOneLink(groups);
        int first = base.causes().size();
        for (int cause = first; cause < ruleOfCause.size(); cause++) {
            Group group = groups.get(cause - first);
            Rule rule = rules.get(ruleOfCause.get(cause));
            builder.addCause(new Cause(
                    group.id(),
                    namesakes.get(cause) ? group.name() + " (" + rule.name() + ")" : group.name(),
                    group.states().stream().map(State::name).toList(),
                    group.states().stream().map(State::chance).toList()));
            if (group.reach() != null) {
                builder.confine(cause, group.reach());
            }
        }
        for (int link = 0; link < causesOfLink.length; link++) {
            for (int cause : causesOfLink[link]) {
                if (cause >= first) {
                    List<Cost> costs = costs(
                            link,
                            groups.get(cause - first),
                            rules.get(ruleOfCause.get(cause)).adds());
                    if (cause == causesOfLink[link][0]) {
                        builder.assign(link, cause, costs);
                    } else {
                        builder.add(link, cause, costs);
                    }
                }
            }
        }
        return builder.build();
    }

    private List<Cost> costs(int index, Group group, boolean adds) {
        Link link = base.network().link(index);
        double share = group.shareOfRoad().applyAsDouble(index);
        return group.effectsOn().apply(index).stream()
                .map(effect -> effect.on(link, share))
                .map(cost -> adds ? cost.atLeast(link.minutes()) : cost)
                .toList();
    }

    /** Two rules may each name a cause after the same bridge. All but one then need their rule's name too. */
    private BitSet namesakesOnOneLink(List<Group> groups) {
        BitSet namesakes = new BitSet();
        int first = base.causes().size();
        for (int[] causes : causesOfLink) {
            Map<String, Integer> byName = new HashMap<>();
            for (int cause : causes) {
                String name = cause < first
                        ? base.cause(cause).name()
                        : groups.get(cause - first).name();
                Integer earlier = byName.putIfAbsent(name, cause);
                if (earlier != null && !ruleOfCause.get(earlier).equals(ruleOfCause.get(cause)) && cause >= first) {
                    namesakes.set(
                            isNamed(cause, name) ? earlier : cause, !(isNamed(cause, name) && isNamed(earlier, name)));
                }
            }
        }
        return namesakes;
    }

    /** Whether the name of a cause's rule would add nothing to this one. */
    private boolean isNamed(int cause, String name) {
        return ruleOfCause.get(cause) == Overlap.NETWORK
                || rules.get(ruleOfCause.get(cause)).name().equals(name);
    }
}
