package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.observed.ObservedTimes;
import org.outrider.network.Network;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;

class ObservedTimesTest extends FileTest {
    private static final Network TOWN = OsmSketch.town().network();

    private ImportedRules read(Object table) {
        return ObservedTimes.read(file("seen", table), "seen.csv", TOWN, ImportOptions.DEFAULT);
    }

    private Risks risks(Object table) {
        return new Resolution(Risks.none(TOWN), read(table).rules()).risks();
    }

    private static double mean(Risks risks, String... links) {
        return Stream.of(links)
                .mapToDouble(id -> risks.meanMinutes(TOWN.getLink(id)))
                .sum();
    }

    @Test
    void aLinksStatesKeepTheObservedMean() {
        Risks risks =
                risks("link_id,Travel time (s),count\nw2.0f,30,5\nw2.0f,33,2\nw2.0f,90,\nw2.0f,96,1\nw2.0f,600,1\n");
        assertThat(risks.cause(0).chances()).containsExactly(0.7, 0.2, 0.1);
        assertThat(risks.uncertainLinkCount()).isEqualTo(1);
        assertThat(mean(risks, "w2.0f")).isCloseTo((150 + 66 + 90 + 96 + 600) / 10.0 / 60, within(1e-12));
    }

    @Test
    void aWaysTimeIsSharedOverItsLinksInEachDirection() {
        Risks risks = risks(Binaries.xlsx("osm_way_id,travel_time\n3,1\n3,5"));
        assertThat(risks.causes()).hasSize(2);
        assertThat(mean(risks, "w3.0f", "w3.1f")).isCloseTo(3, within(1e-9));
        assertThat(mean(risks, "w3.0r")).isCloseTo(0.75, within(1e-3));
    }

    @Test
    void speedsBecomeTimesBeforeTheyAreAveraged() {
        double kilometers = TOWN.link(TOWN.getLink("w4.0f")).meters() / 1000;
        assertThat(mean(risks("way_id,time,speed\n4,08:00,60\n4,09:00,20"), "w4.0f"))
                .isCloseTo(2 * kilometers, within(1e-9));
        assertThat(mean(risks("way_id,speed_mph\n4,30"), "w4.0f")).isCloseTo(2 * kilometers / 1.609344, within(1e-9));
    }

    @Test
    void aLinksOwnRowsOverrideThoseOfItsWay() {
        Risks risks = risks("link_id,way_id,travel_time\nw3.0f,,2\n,3,4");
        assertThat(mean(risks, "w3.0f")).isEqualTo(2);
        assertThat(mean(risks, "w3.1f")).isCloseTo(3, within(1e-3));
    }

    @Test
    void anIdThatAScriptWroteAsADecimalStillMatches() {
        Network network = Examples.NETWORK_1.read().network();
        ImportedRules rules =
                ObservedTimes.read(file("seen", "link_id,travel_time\n2.0,30"), "seen", network, ImportOptions.DEFAULT);
        assertThat(new Resolution(Risks.none(network), rules.rules()).matchedLinks(0))
                .containsExactly(network.getLink("2"));
    }

    @Test
    void gapsInTheObservationsAreLeftOutWithAWarning() {
        String table = "link_id,travel_time\nw2.0f,1\nw2.0f,\nw2.0f,NaN\nw2.0f,2";
        assertThat(mean(risks(table), "w2.0f")).isEqualTo(1.5);
        assertThat(said(read(table).report())).contains("Warning: Left out 2 rows with no value, the first on line 3");
    }

    @Test
    void whatWasLeftOutOrLooksWrongIsReported() {
        assertThat(said(read("way_id,speed\n4,50\n99,50\n4,0").report()))
                .contains("1 row matched nothing on this network: \"99\" on line 3", "a speed of 0");
        assertThat(said(read("way_id,travel_time\n4,45").report())).contains("Warning: The quickest observed times");
        assertRefused(() -> read("link_id,speed\n7,50"), "None of its rows matches");
        assertRefused(() -> read("link_id,speed (knots)\nw4.0f,50"), "line 1", "\"knots\" is not known");
        assertRefused(() -> read("link_id,time\nw4.0f,08:30"), "line 2", "not a number");
    }
}
