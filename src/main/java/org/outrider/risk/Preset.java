package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.network.InputException;
import org.outrider.network.Structure;

/** Ready-made rules. Their figures are starting assumptions for the user to change, not measurements. */
public enum Preset {
    BRIDGES(
            "Bridges and tunnels",
            "Each bridge and tunnel may be slow or closed, and those over 150 m long most of all.",
            List.of(
                    crossings("bridges-all", "All bridges and tunnels", 0, 0.93, 0.05, 0.02),
                    crossings("bridges-long", "Bridges and tunnels over 150 m", 150, 0.6, 0.15, 0.25))),
    INCIDENTS(
            "Incidents on any road",
            "Every road may be slow or jammed, each on its own.",
            List.of(new Rule(
                    "incidents",
                    "Incidents on any road",
                    Selector.Kinds.ALL,
                    Rule.Grouping.SEPARATELY,
                    true,
                    List.of(
                            new State("clear", 0.7, Effect.NONE),
                            new State("slow", 0.25, new Effect.SpeedFactor(0.6)),
                            new State("jammed", 0.05, new Effect.SpeedFactor(0.125)))))),
    FLOOD(
            "Flood",
            "Tunnels, underpasses and fords may fill with water, and bridges may be overtopped."
                    + " Add a hazard layer or draw an area for the streets that flood.",
            List.of(
                    structures("flood-bridges", "Bridges in a flood", Structure.BRIDGE, 0, water(0.85, 0.05, 0.1)),
                    structures(
                            "flood-tunnels",
                            "Tunnels and underpasses in a flood",
                            Structure.TUNNEL,
                            0,
                            water(0.5, 0.2, 0.3)),
                    structures("flood-fords", "Fords in a flood", Structure.FORD, 0, water(0.1, 0.2, 0.7)))),
    EARTHQUAKE(
            "Earthquake damage",
            "Each bridge and tunnel may be damaged or closed, and bridges over 150 m long most of all.",
            List.of(
                    structures(
                            "earthquake-tunnels",
                            "Tunnels after an earthquake",
                            Structure.TUNNEL,
                            0,
                            damage(0.85, 0.1, 0.05)),
                    structures(
                            "earthquake-bridges",
                            "Bridges after an earthquake",
                            Structure.BRIDGE,
                            0,
                            damage(0.7, 0.2, 0.1)),
                    structures(
                            "earthquake-long-bridges",
                            "Bridges over 150 m after an earthquake",
                            Structure.BRIDGE,
                            150,
                            damage(0.5, 0.25, 0.25))));

    /** What a road that is too deep to drive starts by costing, where a closure is only a delay. */
    public static final double FLOODED_MINUTES_LOST = 30;

    /** The states that an area of a hazard layer starts with. */
    public static final List<State> HAZARD_STATES = water(0.5, 0.2, 0.3);

    private final String title;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and so are rules.
    private final List<Rule> rules;

    Preset(String title, String description, List<Rule> rules) {
        this.title = title;
        this.description = description;
        this.rules = rules.stream().map(rule -> rule.withSet(set())).toList();
    }

    /** Finds a preset by the name used on the command line. */
    public static Preset named(String name) {
        return Arrays.stream(values())
                .filter(preset -> preset.id().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no preset \"" + name + "\". Choose from "
                        + Arrays.stream(values()).map(Preset::id).collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** They replace the rules before them. Their ids are fixed, so applying a preset again should renew them. */
    public List<Rule> rules() {
        return rules;
    }

    /**
     * These rules with the preset's added last, so that every road keeps the risks that it has. A preset that is there
     * already is renewed where it stands.
     */
    public List<Rule> addOnTopOf(List<Rule> existing) {
        int at = (int) existing.stream()
                .takeWhile(rule -> !has(rule) && !rule.set().equals(set()))
                .count();
        return insert(rules.stream().map(rule -> rule.withAdds(true)).toList(), at, existing);
    }

    /**
     * These rules with the preset's added: after those of other presets, which it overrides, and before the rest, which
     * are about particular places. A preset that is there already is renewed where it stands.
     */
    public List<Rule> addTo(List<Rule> existing) {
        int at = 0;
        for (int index = 0; index < existing.size(); index++) {
            Rule rule = existing.get(index);
            if (has(rule)) {
                at = index;
                break;
            }
            at = Arrays.stream(values()).anyMatch(preset -> preset.has(rule)) ? index + 1 : at;
        }
        return insert(rules, at, existing);
    }

    private List<Rule> insert(List<Rule> own, int at, List<Rule> existing) {
        List<Rule> all = new ArrayList<>(existing);
        all.removeIf(this::has);
        all.addAll(at, own);
        return all;
    }

    private String set() {
        return "preset:" + id();
    }

    /** Whether this is one of the preset's rules, perhaps edited since. */
    public boolean has(Rule rule) {
        return rules.stream().anyMatch(own -> own.id().equals(rule.id()));
    }

    private static List<State> water(double dry, double shallow, double deep) {
        return List.of(
                new State("dry", dry, Effect.NONE),
                new State("in shallow water", shallow, new Effect.WaterDepth(150, FLOODED_MINUTES_LOST)),
                new State("flooded", deep, new Effect.WaterDepth(500, FLOODED_MINUTES_LOST)));
    }

    private static List<State> damage(double intact, double damaged, double closed) {
        return List.of(
                new State("intact", intact, Effect.NONE),
                new State("damaged", damaged, new Effect.SpeedFactor(0.25)),
                new State("closed", closed, new Effect.Closed(45)));
    }

    private static Rule structures(
            String id, String name, Structure structure, double minSpanMeters, List<State> states) {
        return new Rule(
                id,
                name,
                new Selector.Kinds(Set.of(), Set.of(structure), minSpanMeters),
                Rule.Grouping.SEPARATELY,
                true,
                states);
    }

    private static Rule crossings(
            String id, String name, double minSpanMeters, double open, double slow, double closed) {
        return new Rule(
                id,
                name,
                new Selector.Kinds(Set.of(), Set.of(Structure.BRIDGE, Structure.TUNNEL), minSpanMeters),
                Rule.Grouping.SEPARATELY,
                true,
                List.of(
                        new State("open", open, Effect.NONE),
                        new State("slow", slow, new Effect.SpeedFactor(0.5)),
                        new State("closed", closed, new Effect.Closed(20))));
    }
}
