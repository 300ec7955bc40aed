package org.outrider.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outrider.formats.OsmSketch.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrider.formats.OsmSketch;

class LocatorTest {
    /**
     * <pre>
     * 31 ------- 39   High Street
     * |           |
     * 11 ======= 19   the road under test
     * </pre>
     */
    private static OsmSketch block(String tags) {
        return new OsmSketch()
                .way(1, "highway=residential,name=High Street", 31, 39)
                .street(2, 11, 31)
                .street(3, 19, 39)
                .way(4, tags, 11, 19);
    }

    private static RoadSpot spot(Network network, double row, double column) {
        return new Locator(network, Access.DEFAULT).getSpot(at(row, column));
    }

    private static void assertAt(LatLon point, double row, double column) {
        assertThat(point.metersTo(at(row, column))).isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway=primary", "highway=primary,oneway=yes", "highway=primary,ford=yes"})
    void aPinJoinsAnOrdinaryRoadPartwayAlong(String tags) {
        RoadSpot spot = spot(block(tags).network(), 1.2, 4);
        assertAt(spot.point(), 1, 4);
        assertThat(spot.meters()).isCloseTo(22, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway=primary,tunnel=yes", "highway=primary,bridge=yes", "highway=motorway"})
    void aPinBesideATunnelABridgeOrAMotorwayJoinsTheNearestStreet(String tags) {
        RoadSpot spot = spot(block(tags).network(), 1, 5);
        assertAt(spot.point(), 3, 5);
        assertThat(spot.meters()).isGreaterThan(Locator.FAR_METERS);
    }

    @Test
    void aPinOnAStubThatJoinsNothingGoesToARoadThatDoes() {
        Network network = block("highway=primary")
                .street(5, 31, 51)
                .street(6, 39, 59)
                .street(7, 44, 46)
                .network();
        assertAt(spot(network, 4, 5).point(), 3, 5);
    }

    @Test
    void aPinOnAOneWayDeadEndGoesToARoadThatCanBeLeft() {
        Network network = block("highway=primary")
                .way(5, "highway=residential,oneway=yes", 31, 61)
                .network();
        assertAt(spot(network, 5, 1).point(), 3, 1);
    }

    @Test
    void withNothingButABridgeNearAPinGoesToItsNearerEnd() {
        Network network =
                new OsmSketch().way(1, "highway=primary,bridge=yes", 11, 19).network();
        assertAt(spot(network, 1, 7).point(), 1, 9);
    }

    @Test
    void aNodeAndAPointOffTheMapHaveNoSpot() {
        Locator locator = new Locator(block("highway=primary").network(), Access.DEFAULT);
        assertThat(locator.findSpot(new Place.AtNode("11"))).isEmpty();
        assertThat(locator.findSpot(new Place.AtPoint(at(50, 50)))).isEmpty();
    }

    @Test
    void aRoutesLineRunsFromSpotToSpotInEitherDirection() {
        Network network = block("highway=primary").network();
        List<LatLon> round = ends(network, at(3.2, 7), at(0.9, 3)).line(List.of("w1.0r", "w2.0r", "w4.0f"));
        assertAt(round.get(0), 3, 7);
        assertAt(round.get(round.size() - 1), 1, 3);
        assertThat(LatLon.metersAlong(round)).isCloseTo(10 * 111.2, within(1.0));
        assertThat(LatLon.metersAlong(ends(network, at(3, 7), at(3, 4)).line(List.of("w1.0r"))))
                .isCloseTo(3 * 111.2, within(1.0));
    }

    private static RouteEnds ends(Network network, LatLon from, LatLon to) {
        return new RouteEnds(
                network,
                new Locator(network, Access.DEFAULT)::findSpot,
                new Place.AtPoint(from),
                List.of(new Place.AtPoint(to)));
    }
}
