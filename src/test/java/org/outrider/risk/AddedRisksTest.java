package org.outrider.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.OsmSketch;
import org.outrider.formats.json.Json;
import org.outrider.network.Network;

class AddedRisksTest {
    private static final Network TOWN = OsmSketch.town().network();
    private static final int WEST_BRIDGE = TOWN.getLink("w4.0f");
    private static final List<Rule> BRIDGES = Preset.BRIDGES.addOnTopOf(List.of());
    private static final Rule ZONE = new Rule(
                    "zone",
                    "Zone",
                    new Selector.Area(List.of(box(2, 0.5, 3, 1.5)), false),
                    Rule.Grouping.TOGETHER,
                    true,
                    Preset.HAZARD_STATES)
            .withAdds(true);

    private static Selector.Polygon box(double south, double west, double north, double east) {
        return new Selector.Polygon(
                "",
                List.of(List.of(
                        OsmSketch.at(south, west),
                        OsmSketch.at(north, west),
                        OsmSketch.at(north, east),
                        OsmSketch.at(south, east))));
    }

    private static Resolution resolve(List<Rule> rules) {
        return new Resolution(Risks.none(TOWN), rules);
    }

    private static double closed(List<Rule> rules) {
        return resolve(rules).risks().closedChance(WEST_BRIDGE);
    }

    private static List<Rule> with(List<Rule> rules, Rule last) {
        List<Rule> all = new ArrayList<>(rules);
        all.add(last);
        return all;
    }

    @Test
    void aZoneAddsToABridgesOwnRiskOrReplacesIt() {
        Resolution added = resolve(with(BRIDGES, ZONE));
        assertThat(added.risks().closedChance(WEST_BRIDGE)).isCloseTo(1 - 0.75 * 0.7, within(1e-12));
        assertThat(added.overlap(2)).isEqualTo(new Overlap(List.of(1), List.of()));
        assertThat(added.governedLinks(1)).contains(WEST_BRIDGE);
        assertThat(added.findRule(WEST_BRIDGE)).hasValue(2);

        Resolution replaced = resolve(with(BRIDGES, ZONE.withAdds(false)));
        assertThat(replaced.risks().closedChance(WEST_BRIDGE)).isCloseTo(0.3, within(1e-12));
        assertThat(replaced.overlap(2)).isEqualTo(new Overlap(List.of(), List.of(1)));
    }

    @Test
    void aPresetRefinesItselfAndKeepsWhatIsAboveIt() {
        Resolution resolution = resolve(Preset.BRIDGES.addOnTopOf(List.of(ZONE)));
        assertThat(resolution.risks().closedChance(WEST_BRIDGE)).isCloseTo(1 - 0.75 * 0.7, within(1e-12));
        assertThat(resolution.overlap(2)).isEqualTo(new Overlap(List.of(0), List.of(1)));
    }

    @Test
    void aPresetOrALayerThatIsAddedAgainCountsOnce() {
        List<Rule> rules = with(BRIDGES, ZONE);
        assertThat(Preset.BRIDGES.addOnTopOf(rules)).isEqualTo(rules);
        assertThat(Preset.BRIDGES.addOnTopOf(with(Preset.BRIDGES.rules(), ZONE)))
                .isEqualTo(rules);
        assertThat(closed(RuleOrder.withImported(rules, List.of(ZONE.withId("zone:depth=1")))))
                .isEqualTo(closed(rules));
    }

    @Test
    void twoRisksOfOneBridgeHaveDifferentNames() {
        Risks risks = resolve(Preset.FLOOD.addOnTopOf(BRIDGES)).risks();
        assertThat(Arrays.stream(risks.causesOf(WEST_BRIDGE)).mapToObj(risks::label))
                .containsExactly("West Bridge", "West Bridge (Bridges in a flood)");
    }

    @Test
    void observedTimesGoUnderTheRulesThatAdd() {
        List<State> quick = List.of(new State("as observed", 1, new Effect.FixedTime(0.01)));
        Rule observed = new Rule(
                "seen",
                "Seen",
                new Selector.Observed(List.of(new Selector.ObservedRoad(List.of("w4.0f"), quick))),
                Rule.Grouping.SEPARATELY,
                false,
                quick);
        Risks risks =
                resolve(RuleOrder.withImported(BRIDGES, List.of(observed))).risks();
        assertThat(risks.closedChance(WEST_BRIDGE)).isCloseTo(0.25, within(1e-12));
        assertThat(risks.meanMinutes(WEST_BRIDGE))
                .isCloseTo(0.01 + 0.15 * TOWN.link(WEST_BRIDGE).minutes() + 0.25 * 20, within(1e-12));
    }

    @Test
    void aStoredRuleThatDoesNotSayReplaces() {
        String stored = Json.writeVersioned(ZONE);
        assertThat(Json.readVersioned(stored, Rule.class)).isEqualTo(ZONE);
        String older = stored.replace(",\"adds\":true,\"set\":\"zone\"", "");
        assertThat(Json.readVersioned(older, Rule.class)).isEqualTo(ZONE.withAdds(false));
    }

    @Test
    void addingARuleNeverMakesARoadQuickerOrLessLikelyToBeClosed() {
        int stacked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Risks base = resolve(seed % 2 == 0 ? List.of() : List.of(randomRule("own", random)))
                    .risks();
            List<Rule> rules = IntStream.range(0, random.nextInt(4))
                    .mapToObj(at -> randomRule("r" + at, random).withAdds(random.nextBoolean()))
                    .toList();
            for (Preset preset : Preset.values()) {
                Risks before = new Resolution(base, rules).risks();
                rules = random.nextBoolean()
                        ? preset.addOnTopOf(rules)
                        : RuleOrder.withImported(
                                rules, List.of(randomRule(preset.name(), random).withAdds(true)));
                Risks after = new Resolution(base, rules).risks();
                for (int link = 0; link < TOWN.linkCount(); link++) {
                    assertThat(after.meanMinutes(link))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(before.meanMinutes(link) - 1e-12);
                    assertThat(after.closedChance(link))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(before.closedChance(link) - 1e-12);
                    stacked += after.causesOf(link).length > 1 ? 1 : 0;
                }
            }
        }
        assertThat(stacked).isGreaterThan(1000);
    }

    private static Rule randomRule(String id, Random random) {
        List<Selector> selectors = List.of(
                Selector.Kinds.ALL,
                new Selector.Street("West Bridge"),
                new Selector.Links(
                        List.of(TOWN.link(random.nextInt(TOWN.linkCount())).id())),
                new Selector.Area(List.of(randomBox(random), randomBox(random)), random.nextBoolean()));
        double chance = random.nextDouble();
        return new Rule(
                id,
                id,
                selectors.get(random.nextInt(selectors.size())),
                List.of(Rule.Grouping.TOGETHER, Rule.Grouping.SEPARATELY, Rule.Grouping.BY_POLYGON)
                        .get(random.nextInt(3)),
                random.nextBoolean(),
                List.of(
                        new State("one", chance, randomEffect(random)),
                        new State("other", 1 - chance, randomEffect(random))));
    }

    private static Selector.Polygon randomBox(Random random) {
        double south = random.nextDouble(4);
        double west = random.nextDouble(5);
        return box(south, west, south + 2, west + 2);
    }

    /** Some would make a road quicker than usual. */
    private static Effect randomEffect(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> new Effect.SpeedFactor(random.nextDouble(0.1, 3));
            case 1 -> new Effect.Delay(random.nextDouble(10));
            case 2 -> new Effect.FixedTime(random.nextDouble(1));
            case 3 -> new Effect.Closed(random.nextDouble(30));
            default -> new Effect.WaterDepth(random.nextDouble(600), 30);
        };
    }
}
