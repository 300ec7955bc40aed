package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.observed.ObservedTimes;
import org.outrider.network.LatLon;
import org.outrider.risk.Cause;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;

/** One street runs east for 4 km in 40 links, and a flood covers all of it. */
class ScenarioRulesTest extends FileTest {

    private Risks street() {
        StringBuilder table = new StringBuilder("link_id,from,to,cost,name,geometry\n");
        for (int at = 0; at < 40; at++) {
            table.append(String.format(
                    Locale.ROOT,
                    "%1$d,n%1$d,n%2$d,1,Quay,\"LINESTRING(%3$f 0.001,%4$f 0.001)\"\n",
                    at,
                    at + 1,
                    10 + 0.0009 * at,
                    10 + 0.0009 * (at + 1)));
        }
        return network(table).risks();
    }

    private static Rule flood(double east) {
        List<LatLon> ring =
                List.of(new LatLon(0, 9.99), new LatLon(0, east), new LatLon(0.002, east), new LatLon(0.002, 9.99));
        return new Rule(
                        "flood",
                        "Flood",
                        new Selector.Area(List.of(new Selector.Polygon("", List.of(ring))), false),
                        Rule.Grouping.BY_CELL,
                        true,
                        Preset.HAZARD_STATES)
                .withTogetherness(0.7);
    }

    private static Rule table(String cause, int count) {
        return Rule.ofScenarios(
                "table",
                "Table",
                IntStream.range(0, count)
                        .mapToObj(at -> new Scenario("storm " + at, 1.0 / count, Map.of(cause, List.of(0.0, 0.0, 1.0))))
                        .toList());
    }

    @Test
    void cellsKeepTheirOwnChancesAndGetWorseTogether() {
        Resolution resolution = new Resolution(street(), List.of(flood(10.05)));
        Risks risks = resolution.risks();

        assertThat(resolution.causeCount(0)).isBetween(8, 9);
        assertThat(resolution.widestMeters(0)).isBetween(400.0, 650.0);
        assertThat(risks.causes())
                .extracting(Cause::name)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.contains("Quay"));
        for (int link = 0; link < 40; link++) {
            assertThat(risks.causesOf(link)).hasSize(1);
            assertThat(risks.closedChance(link)).isCloseTo(0.3, within(1e-6));
        }
        List<Double> closed = risks.scenarios().stream()
                .map(each -> risks.within(each).closedChance(0))
                .toList();
        assertThat(closed).hasSize(7).isSorted();
        assertThat(closed.get(6) - closed.get(0)).isGreaterThan(0.9);
    }

    @Test
    void aCellKeepsItsIdWhenTheAreaGrows() {
        assertThat(new Resolution(street(), List.of(flood(10.05))).risks().causes())
                .extracting(Cause::id)
                .containsAll(new Resolution(street(), List.of(flood(10.02)))
                        .risks().causes().stream().map(Cause::id).toList());
    }

    @Test
    void aTableCombinesWithTheSliderWithinTheLimitAndOutlivesItsCauses() {
        String cell =
                new Resolution(street(), List.of(flood(10.05))).risks().cause(0).id();
        Resolution both = new Resolution(street(), List.of(table(cell, 2), flood(10.05)));

        assertThat(both.risks().scenarios()).hasSize(14);
        assertThat(both.risks().cause(0).chances().get(2)).isCloseTo(1, within(1e-9));
        assertThat(both.risks().cause(1).chances().get(2)).isCloseTo(0.3, within(1e-6));
        assertThat(both.tabledCauseCount(1)).isEqualTo(1);
        assertRefused(() -> new Resolution(street(), List.of(table(cell, 100), flood(10.05))), "7 × 100", "500");

        Resolution orphaned = new Resolution(street(), List.of(table(cell, 2)));
        assertThat(orphaned.lostCauses(0)).containsExactly(cell);
        assertThat(orphaned.risks().scenarios()).isEmpty();
    }

    private Risks observed(int days) {
        StringBuilder rows = new StringBuilder("date,link_id,travel_time\n");
        for (int day = 1; day <= days; day++) {
            for (int link = 0; link < 4; link++) {
                // Of every five days one jams the west, and another the east.
                boolean jammed = day % 5 == (link < 2 ? 1 : 2);
                rows.append("2024-05-")
                        .append(day)
                        .append(" 08:1")
                        .append(link)
                        .append(',')
                        .append(link)
                        .append(jammed ? ",6\n" : ",1\n");
            }
        }
        Risks base = street();
        return new Resolution(
                        base,
                        ObservedTimes.read(
                                        file("seen.csv", rows), "seen.csv", base.network(), ImportOptions.DEFAULT, true)
                                .rules())
                .risks();
    }

    @Test
    void likeDaysBecomeScenariosThatKeepTheObservedMean() {
        Risks risks = observed(30);

        assertThat(risks.scenarios()).extracting(Scenario::chance).containsExactly(0.6, 0.2, 0.2);
        assertThat(risks.meanMinutes(0)).isCloseTo(2, within(1e-9));
        assertThat(risks.scenarios().stream()
                        .map(risks::within)
                        .map(day -> day.meanMinutes(0) + " " + day.meanMinutes(1) + " " + day.meanMinutes(3)))
                .containsExactlyInAnyOrder("1.0 1.0 1.0", "6.0 6.0 1.0", "1.0 1.0 6.0");
    }

    @Test
    void tooFewDaysMakeNoScenarios() {
        assertThat(observed(5).scenarios()).isEmpty();
    }
}
