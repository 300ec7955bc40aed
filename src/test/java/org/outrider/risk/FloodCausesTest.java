package org.outrider.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.json.Json;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;

class FloodCausesTest {
    /** Equally likely floods, each with a depth in millimetres for every link. */
    private static Rule rule(double error, int[]... floods) {
        List<Flood> all = IntStream.range(0, floods.length)
                .mapToObj(at -> new Flood(
                        "flood " + at,
                        1.0 / floods.length,
                        IntStream.of(floods[at]).boxed().toList(),
                        List.of()))
                .toList();
        List<String> ids =
                IntStream.range(0, floods[0].length).mapToObj(String::valueOf).toList();
        return new Rule(
                "depths",
                "Depths",
                new Selector.Depths(ids, all, error, true, 30, null),
                Rule.Grouping.SEPARATELY,
                true,
                List.of(new State("as mapped", 1, Effect.NONE)));
    }

    /** On parallel links within one square. */
    private static Risks risks(double error, int[]... floods) {
        Network network = new Network(
                List.of(new Node("A", new LatLon(0, 0), false), new Node("B", new LatLon(0, 0.001), false)),
                IntStream.range(0, floods[0].length)
                        .mapToObj(link -> Link.plain(String.valueOf(link), 0, 1, 1))
                        .toList(),
                List.of());
        return new Resolution(Risks.none(network), List.of(rule(error, floods))).risks();
    }

    private static List<Double> chances(Risks risks, int flood, int link) {
        return Objects.requireNonNull(risks.scenarios()
                .get(flood)
                .chances()
                .get(risks.cause(risks.causeOf(link)).id()));
    }

    private static double closedChance(Risks risks, int flood, int link) {
        List<Double> chances = chances(risks, flood, link);
        return IntStream.range(0, chances.size())
                .filter(state -> risks.costs(link).get(state).closed())
                .mapToDouble(chances::get)
                .sum();
    }

    @Test
    void neighboursShareOneErrorAndADryRoadHasNoCause() {
        Risks risks = risks(0.15, new int[] {0, 0, 0}, new int[] {300, 150, 0}, new int[] {450, 300, 0});
        assertThat(risks.causes()).hasSize(1);
        assertThat(risks.cause(0).stateNames()).containsExactly("dry", "wet but open", "50% flooded", "flooded");
        assertThat(risks.causeOf(2)).isEqualTo(Risks.NO_CAUSE);
        assertThat(chances(risks, 0, 0)).containsExactly(1.0, 0.0, 0.0, 0.0);
        assertThat(chances(risks, 1, 0).get(1)).isCloseTo(0.5, within(1e-4));
        assertThat(chances(risks, 1, 0).get(3)).isCloseTo(0.1587, within(1e-4));
        assertThat(risks.costs(0).get(0)).isEqualTo(Cost.of(1));
        assertThat(risks.costs(0).get(1).minutes())
                .isGreaterThan(risks.costs(1).get(1).minutes());
    }

    @Test
    void withNoErrorEachFloodCostsWhatTheCurveSays() {
        Risks risks = risks(0, new int[] {200}, new int[] {290}, new int[] {300});
        Link link = risks.network().link(0);
        assertThat(risks.costs(0))
                .containsExactlyElementsOf(IntStream.of(200, 290, 300)
                        .mapToObj(depth -> new Effect.WaterDepth(depth, 30).on(link, 1))
                        .toList());
        assertThat(risks.cause(0).stateNames()).doesNotHaveDuplicates();
    }

    @Test
    void whateverTheDepthsEachRoadKeepsItsOwnChanceInFewStates() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            List<int[]> floods = new ArrayList<>();
            for (int flood = 0; flood < 2 + trial % 4; flood++) {
                floods.add(random.ints(20, -300, 900)
                        .map(depth -> Math.max(0, depth))
                        .toArray());
            }
            Risks risks = risks(0.15, floods.toArray(int[][]::new));
            assertThat(risks.causes()).allMatch(cause -> cause.stateCount() <= FloodStates.LIMIT);
            for (int flood = 0; flood < floods.size(); flood++) {
                for (int link = 0; link < 20; link++) {
                    int depth = floods.get(flood)[link];
                    double exact = depth == 0 ? 0 : depth > 620 ? 1 : Normal.below((depth - 300) / 150.0);
                    assertThat(risks.causeOf(link) == Risks.NO_CAUSE ? 0 : closedChance(risks, flood, link))
                            .isCloseTo(exact, within(exact == 0 || exact == 1 ? 1e-12 : 0.2));
                }
            }
        }
    }

    @Test
    void theRuleIsStoredWhole() {
        Rule rule = rule(0.15, new int[] {0, 120}, new int[] {500, 900});
        assertThat(Json.readVersioned(Json.writeVersioned(rule), Rule.class)).isEqualTo(rule);
    }
}
