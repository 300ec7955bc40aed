package org.outrider.study.fieldreports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outrider.formats.OsmSketch.at;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.formats.OsmSketch;
import org.outrider.formats.json.Json;
import org.outrider.network.Network;
import org.outrider.report.ScenarioOdds;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

class KnownRoadsTest {
    private static final Network TOWN = OsmSketch.town().network();
    private static final int WEST = TOWN.getLink("w4.0f");
    private static final int EAST = TOWN.getLink("w6.0f");
    private static final Selector BOTH = new Selector.Links(List.of("w4.0f", "w6.0f"));
    private static final List<State> STATES = List.of(
            new State("open", 0.5, Effect.NONE),
            new State("slow", 0.25, new Effect.Delay(7)),
            new State("closed", 0.25, new Effect.Closed(20)));
    private static final Rule BRIDGES = bridges("bridges", Rule.Grouping.SEPARATELY, STATES);
    private static final String WEST_BRIDGE = "bridges:w4.0f";
    private static final String EAST_BRIDGE = "bridges:w6.0f";
    private static final Rule FLOOD = flood(true);

    private final List<FieldReport> reports = new ArrayList<>();
    private final Map<String, String> stored = new HashMap<>();
    private List<Rule> rules = List.of(BRIDGES);
    private List<Scenario> scenarios = List.of();

    private static Rule bridges(String id, Rule.Grouping grouping, List<State> states) {
        return new Rule(id, "Bridges", BOTH, grouping, true, states);
    }

    /** Over the middle of the West Bridge, and nothing else. */
    private static Rule flood(boolean adds) {
        var zone = new Selector.Polygon("Zone", List.of(List.of(at(2, 0.5), at(2, 1.5), at(3, 1.5), at(3, 0.5))));
        List<State> states =
                List.of(new State("dry", 0.9, Effect.NONE), new State("flooded", 0.1, new Effect.Closed(20)));
        return new Rule("flood", "Flood", new Selector.Area(List.of(zone), false), Rule.Grouping.TOGETHER, true, states)
                .withAdds(adds);
    }

    static Stream<List<Rule>> edits() {
        List<State> swapped =
                List.of(new State("open", 0.5, new Effect.Closed(20)), new State("closed", 0.5, Effect.NONE));
        return Stream.of(
                List.of(BRIDGES),
                List.of(),
                List.of(bridges("other", Rule.Grouping.SEPARATELY, STATES)),
                List.of(bridges("bridges", Rule.Grouping.TOGETHER, STATES)),
                List.of(bridges("bridges", Rule.Grouping.SEPARATELY, swapped)),
                List.of(bridges(
                        "bridges", Rule.Grouping.SEPARATELY, List.of(new State("shut", 1, new Effect.Closed(5))))),
                List.of(BRIDGES, bridges("later", Rule.Grouping.TOGETHER, STATES)));
    }

    private Risks planned() {
        return new Resolution(Risks.none(TOWN), rules).risks().withScenarios(scenarios);
    }

    /** Neither bridge is ever slow, and each is closed with these chances. */
    private void floods(double inMinor, double inMajor) {
        List<Double> minor = List.of(1 - inMinor, 0.0, inMinor);
        List<Double> major = List.of(1 - inMajor, 0.0, inMajor);
        scenarios = List.of(
                new Scenario("minor", 0.8, Map.of(WEST_BRIDGE, minor, EAST_BRIDGE, minor)),
                new Scenario("major", 0.2, Map.of(WEST_BRIDGE, major, EAST_BRIDGE, major)));
    }

    private double chanceOfMajor() {
        return known().odds().scenarios().get(1).chance();
    }

    @Test
    void aReportMovesTheScenariosAndSoTheRoadsThatNobodyHasSeen() {
        floods(0.1, 0.8);
        assertThat(chanceClosed(EAST)).isCloseTo(0.24, within(1e-9));
        report(WEST_BRIDGE, "closed");
        assertThat(chanceOfMajor()).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(chanceClosed(EAST)).isCloseTo(0.1 / 3 + 1.6 / 3, within(1e-9));
        assertThat(chanceClosed(WEST)).isEqualTo(1);

        report(WEST_BRIDGE, "open");
        assertThat(chanceOfMajor()).isCloseTo(0.04 / 0.76, within(1e-9));
        report(EAST_BRIDGE, "open");
        assertThat(chanceOfMajor()).isCloseTo(0.008 / 0.656, within(1e-9));
        assertThat(known().odds().findWarning()).isEmpty();
    }

    @Test
    void twoRisksOnOneRoadCloseItOnTheSameDaysIfTheyShareAScenario() {
        rules = List.of(BRIDGES, FLOOD);
        String zone = planned().cause(planned().causesOf(WEST)[1]).id();
        scenarios = List.of(
                new Scenario("calm", 0.7, Map.of(WEST_BRIDGE, List.of(1.0, 0.0, 0.0), zone, List.of(1.0, 0.0))),
                new Scenario("storm", 0.3, Map.of(WEST_BRIDGE, List.of(0.5, 0.0, 0.5), zone, List.of(0.0, 1.0))));
        assertThat(known().risks().closedChance(WEST)).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void aClosedStretchSaysNothingOfTheScenarios() {
        floods(0.1, 0.8);
        add(null, FieldReport.CLOSED, 20.0);
        assertThat(chanceClosed(WEST)).isEqualTo(1);
        assertThat(chanceClosed(EAST)).isCloseTo(0.24, within(1e-9));
    }

    @Test
    void ofTwoReportsThatNoScenarioAllowsBothAreObeyedAndTheNewerDecides() {
        floods(0, 1);
        FieldReport older = report(WEST_BRIDGE, "open");
        report(EAST_BRIDGE, "closed");
        assertThat(chanceOfMajor()).isEqualTo(1);
        assertThat(chanceClosed(WEST)).isZero();
        assertThat(chanceClosed(EAST)).isEqualTo(1);
        assertThat(known().odds().surprises())
                .map(ScenarioOdds.Surprise::reportId)
                .containsExactly(older.id());
        assertThat(known().odds().findWarning().orElseThrow()).contains("no scenario allows “It: open”");
    }

    @Test
    void aStateWhoseNameHasChangedMeaningSaysNothingOfTheScenarios() {
        report(WEST_BRIDGE, "closed");
        rules = List.of(bridges(
                "bridges",
                Rule.Grouping.SEPARATELY,
                List.of(
                        new State("open", 0.5, new Effect.Closed(20)),
                        STATES.get(1),
                        new State("closed", 0.25, Effect.NONE))));
        floods(0.1, 0.8);
        assertThat(chanceOfMajor()).isCloseTo(0.2, within(1e-9));
        assertThat(chanceClosed(WEST)).isEqualTo(1);
    }

    private FieldReport report(String causeId, String state) {
        return add(causeId, state, null);
    }

    /** With no cause, it is about the West Bridge itself. */
    private FieldReport add(@Nullable String causeId, String state, @Nullable Double lost) {
        var report = new FieldReport(
                "r" + reports.size(),
                causeId,
                causeId == null ? "w4.0f" : null,
                "It",
                state,
                lost,
                "",
                "",
                Instant.EPOCH,
                null);
        stored.put(report.id(), Json.writeVersioned(Finding.of(report, planned(), rules)));
        reports.add(0, report);
        return report;
    }

    private KnownRoads known() {
        return new KnownRoads(
                planned(), rules, reports, report -> Json.readVersioned(stored.get(report.id()), Finding.class));
    }

    private double chanceClosed(int link) {
        Risks risks = known().risks();
        double open = 1;
        for (int cause : risks.causesOf(link)) {
            double closed = 0;
            for (int state = 0; state < risks.cause(cause).stateCount(); state++) {
                closed += risks.costs(link, cause).get(state).closed()
                        ? risks.cause(cause).chances().get(state)
                        : 0;
            }
            open *= 1 - closed;
        }
        return 1 - open;
    }

    private double minutesLost(int link) {
        return known().risks().meanMinutes(link) - TOWN.link(link).minutes();
    }

    @ParameterizedTest
    @MethodSource("edits")
    void aClosedRoadStaysClosed(List<Rule> edited) {
        report(WEST_BRIDGE, "closed");
        rules = edited;
        assertThat(chanceClosed(WEST)).isEqualTo(1);
        assertThat(known().closedLinks())
                .containsExactlyInAnyOrder(WEST, TOWN.roads().opposite(WEST));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void aSlowRoadStaysSlow(List<Rule> edited) {
        report(WEST_BRIDGE, "slow");
        rules = edited;
        assertThat(minutesLost(WEST)).isCloseTo(7, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anOpenRoadStaysOpenAndSaysNothingOfOthers(List<Rule> edited) {
        report(WEST_BRIDGE, "open");
        rules = edited;
        assertThat(chanceClosed(WEST)).isZero();
        assertThat(known().risks().meanMinutes(EAST)).isEqualTo(planned().meanMinutes(EAST));
    }

    @Test
    void aLaterReportOverridesAnEarlierOneEvenUnderAnotherRule() {
        FieldReport closure = report(WEST_BRIDGE, "closed");
        rules = List.of(bridges("other", Rule.Grouping.SEPARATELY, STATES));
        report("other:w4.0f", "open");
        assertThat(chanceClosed(WEST)).isZero();
        assertThat(known().standingOf(closure)).isEqualTo(KnownRoads.Standing.OVERRIDDEN);
    }

    @Test
    void aReportOnOneRoadOfAGroupLeavesTheRestAsReported() {
        rules = List.of(bridges("bridges", Rule.Grouping.TOGETHER, STATES));
        report("bridges", "closed");
        rules = List.of(BRIDGES);
        report(WEST_BRIDGE, "open");
        assertThat(List.of(chanceClosed(WEST), chanceClosed(EAST))).containsExactly(0.0, 1.0);
    }

    static Stream<List<Rule>> floods() {
        return Stream.of(List.of(BRIDGES, FLOOD), List.of(BRIDGES, flood(false)), List.of(FLOOD));
    }

    @ParameterizedTest
    @MethodSource("floods")
    void aDryZoneDoesNotReopenABridgeInIt(List<Rule> edited) {
        report(WEST_BRIDGE, "closed");
        rules = edited;
        report("flood", "dry");
        assertThat(chanceClosed(WEST)).isEqualTo(1);
    }

    @Test
    void aReportOnOneCauseLeavesTheOthersUncertain() {
        rules = List.of(BRIDGES, FLOOD);
        report("flood", "dry");
        assertThat(chanceClosed(WEST)).isCloseTo(0.25, within(1e-9));
        rules = List.of(BRIDGES);
        assertThat(chanceClosed(WEST)).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aDelayNeitherReopensAFloodedRoadNorHidesThatItMayClose() {
        rules = List.of(FLOOD);
        add(null, FieldReport.SLOW, 3.0);
        assertThat(chanceClosed(WEST)).isCloseTo(0.1, within(1e-9));
        report("flood", "flooded");
        add(null, FieldReport.SLOW, 4.0);
        assertThat(chanceClosed(WEST)).isEqualTo(1);
    }

    @Test
    void aClosedAreaKeepsItsOutlineAndItsReachOnceItsRuleIsGone() {
        rules = List.of(FLOOD);
        report("flood", "flooded");
        rules = List.of();
        assertThat(known().closedAreas()).extracting(Selector.Polygon::name).containsExactly("Zone");
        Risks risks = known().risks();
        assertThat(risks.reaches(risks.causeOf(WEST), TOWN.getShape(WEST, 0.4, 1)))
                .isTrue();
        assertThat(risks.reaches(risks.causeOf(WEST), TOWN.getShape(WEST, 0.9, 1)))
                .isFalse();
    }
}
