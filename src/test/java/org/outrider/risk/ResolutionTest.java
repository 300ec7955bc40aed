package org.outrider.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.formats.OsmSketch;
import org.outrider.network.InputException;
import org.outrider.network.Network;

class ResolutionTest {
    private static final Network TOWN = OsmSketch.town().network();

    private static Rule rule(String id, Selector roads, Rule.Grouping grouping, boolean bothDirections, Effect effect) {
        return new Rule(
                id,
                id,
                roads,
                grouping,
                bothDirections,
                List.of(new State("fine", 0.5, Effect.NONE), new State("bad", 0.5, effect)));
    }

    private static Rule rule(String id, Selector roads, Rule.Grouping grouping, boolean bothDirections) {
        return rule(id, roads, grouping, bothDirections, new Effect.Closed(10));
    }

    private static Resolution resolve(Rule... rules) {
        return new Resolution(Risks.none(TOWN), List.of(rules));
    }

    private static List<String> ids(int[] links) {
        return Arrays.stream(links).mapToObj(link -> TOWN.link(link).id()).toList();
    }

    @Test
    void roadsFailTogetherSeparatelyOrInEachDirection() {
        Selector north = new Selector.Street(" north street");
        assertThat(resolve(rule("r", north, Rule.Grouping.TOGETHER, true))
                        .risks()
                        .causes())
                .hasSize(1);
        assertThat(resolve(rule("r", north, Rule.Grouping.SEPARATELY, true))
                        .risks()
                        .causes())
                .hasSize(2);
        assertThat(resolve(rule("r", north, Rule.Grouping.SEPARATELY, false))
                        .risks()
                        .causes())
                .hasSize(4);
    }

    @Test
    void aPickedLinkStandsForItsWholeRoad() {
        Selector picked = new Selector.Links(List.of("w2.0f"));
        assertThat(ids(resolve(rule("r", picked, Rule.Grouping.TOGETHER, false)).matchedLinks(0)))
                .containsExactly("w1.1f", "w2.0f", "w5.0f");
        assertThat(resolve(rule("r", picked, Rule.Grouping.TOGETHER, true)).matchedLinks(0))
                .hasSize(6);
    }

    @Test
    void theLaterRuleWinsAndACauseLeftWithNoLinkGoes() {
        Rule west = rule("west", new Selector.Street("West Bridge"), Rule.Grouping.TOGETHER, true);
        Rule all = rule("all", Selector.Kinds.ALL, Rule.Grouping.TOGETHER, true);
        assertThat(ids(resolve(all, west).governedLinks(1))).containsExactly("w4.0f", "w4.0r");
        assertThat(resolve(all, west).governedLinks(0)).hasSize(TOWN.linkCount() - 2);
        assertThat(resolve(west, all).matchedLinks(0)).hasSize(2);
        assertThat(resolve(west, all).risks().causes()).map(Cause::id).containsExactly("all");
        assertThatThrownBy(() -> resolve(west, west)).isInstanceOf(InputException.class);
    }

    @Test
    void aFixedTimeIsSharedOverTheWaysOfARoad() {
        Rule fixed =
                rule("r", new Selector.Links(List.of("w2.0f")), Rule.Grouping.TOGETHER, false, new Effect.FixedTime(7));
        Risks risks = resolve(fixed).risks();
        assertThat(Arrays.stream(risks.linksOf(0))
                        .mapToDouble(link -> risks.costs(link).get(1).minutes())
                        .sum())
                .isCloseTo(7, within(1e-12));
    }

    @Test
    void bothCarriagewaysAndAllPiecesOfABridgeAreOneCause() {
        Network divided = new OsmSketch()
                .way(1, "highway=trunk,oneway=yes,bridge=yes,name=Ring", 11, 21)
                .way(2, "highway=trunk,oneway=yes,bridge=yes,name=Ring", 21, 31)
                .raw("<node id='901' lat='1.003' lon='30.0012'/><node id='902' lat='1.001' lon='30.0012'/>")
                .raw(
                        "<way id='3'><nd ref='901'/><nd ref='902'/><tag k='highway' v='trunk'/><tag k='oneway' v='yes'/><tag k='bridge' v='yes'/></way>")
                .way(4, "highway=trunk,oneway=yes,bridge=yes", 33, 23)
                .network();
        Risks risks = new Resolution(Risks.none(divided), Preset.BRIDGES.rules()).risks();
        assertThat(risks.causes()).map(Cause::name).containsExactly("Unnamed bridge", "Ring (bridge)");
        assertThat(risks.linksOf(1)).hasSize(3);
    }

    @Test
    void bridgesOfOneNameAreToldApart() {
        Network network = new OsmSketch()
                .way(1, "highway=primary,bridge=yes,name=Ring", 11, 12)
                .way(2, "highway=primary,name=Mill Lane", 12, 13)
                .way(3, "highway=primary,bridge=yes,name=Ring", 13, 14)
                .way(4, "highway=primary,name=Quay", 14, 15)
                .network();
        assertThat(new Resolution(Risks.none(network), Preset.BRIDGES.rules())
                        .risks()
                        .causes())
                .map(Cause::name)
                .containsExactly("Ring (bridge) near Mill Lane", "Ring (bridge) near Quay");
    }

    @Test
    void presetsPutLongBridgesAtMoreRisk() {
        for (Preset preset : List.of(Preset.named("bridges"), Preset.named(" Earthquake"))) {
            Risks risks = new Resolution(Risks.none(TOWN), preset.rules()).risks();
            assertThat(risks.causes()).map(Cause::name).containsExactly("East Bridge", "West Bridge");
            assertThat(risks.cause(1).chances().get(2))
                    .isGreaterThan(risks.cause(0).chances().get(2));
        }
    }

    @Test
    void aFloodClosesFordsMoreOftenThanTunnelsAndTunnelsThanBridges() {
        Network network = new OsmSketch()
                .way(1, "highway=primary,bridge=yes", 11, 12)
                .way(2, "highway=primary,tunnel=yes", 12, 13)
                .way(3, "highway=primary,ford=yes", 13, 14)
                .street(4, 14, 15)
                .network();
        Risks risks = new Resolution(Risks.none(network), Preset.FLOOD.rules()).risks();
        assertThat(risks.causes())
                .hasSize(3)
                .map(cause -> cause.chances().get(2))
                .isSorted();
        assertThat(risks.costs(network.getLink("w2.0f"))).map(Cost::closed).containsExactly(false, false, true);
    }
}
