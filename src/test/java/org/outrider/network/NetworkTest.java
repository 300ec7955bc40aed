package org.outrider.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.OsmSketch;

class NetworkTest {
    private static final Network TOWN = OsmSketch.town().network();

    private static Network random(Random random, int nodeCount, int linkCount) {
        List<Node> nodes = IntStream.range(0, nodeCount)
                .mapToObj(node -> new Node(
                        "n" + node, new LatLon(60 + random.nextDouble() / 50, random.nextDouble() / 50), false))
                .toList();
        List<Link> links = IntStream.range(0, linkCount)
                .mapToObj(link -> Link.plain("l" + link, random.nextInt(nodeCount), random.nextInt(nodeCount), 1))
                .toList();
        return new Network(nodes, links, List.of());
    }

    @Test
    void aPieceIsTheNodesThatReachEachOther() {
        for (int seed = 0; seed < 100; seed++) {
            Network network = random(new Random(seed), 10, 14);
            boolean[][] reaches = new boolean[10][10];
            IntStream.range(0, 10).forEach(node -> reaches[node][node] = true);
            for (int round = 0; round < 10; round++) {
                for (boolean[] from : reaches) {
                    network.links().forEach(link -> from[link.to()] |= from[link.from()]);
                }
            }
            Pieces pieces = new Pieces(network, Access.DEFAULT);
            for (int pair = 0; pair < 100; pair++) {
                int a = pair / 10;
                int b = pair % 10;
                assertThat(pieces.of(a) == pieces.of(b)).as("seed %d", seed).isEqualTo(reaches[a][b] && reaches[b][a]);
            }
        }
    }

    @Test
    void theIndexFindsTheNearestLink() {
        Random random = new Random(1);
        SpatialIndex index = random(random, 60, 20).spatialIndex();
        for (int round = 0; round < 200; round++) {
            LatLon point = new LatLon(60 + random.nextDouble() / 50, random.nextDouble() / 50);
            Integer nearest = IntStream.range(0, 20)
                    .boxed()
                    .filter(link -> index.metersTo(link, point) < 100)
                    .min(Comparator.comparingDouble(link -> index.metersTo(link, point)))
                    .orElse(-1);
            assertThat(index.findNearestLink(point, 100, link -> true).orElse(-1))
                    .isEqualTo(nearest);
        }
    }

    @Test
    void aRoadRunsFromJunctionToJunctionHoweverItsWaysAreCut() {
        Roads roads = TOWN.roads();
        assertThat(Arrays.stream(roads.stretchLinks(TOWN.getLink("w2.0f")))
                        .mapToObj(link -> TOWN.link(link).id()))
                .containsExactly("w1.1f", "w2.0f", "w5.0f");
        assertThat(roads.opposite(TOWN.getLink("w2.0f"))).isEqualTo(TOWN.getLink("w2.0r"));
    }

    @Test
    void aPointGoesToTheNearerEndOfItsRoad() {
        Locator locator = new Locator(TOWN, Access.DEFAULT);
        assertThat(locator.getNode(new Place.AtPoint(OsmSketch.at(1.1, 3)))).isEqualTo(TOWN.getNode("12"));
        assertThatThrownBy(() -> locator.getNode(Place.parse("30.003, 1.001", TOWN)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("latitude comes first");
    }

    @Test
    void aNodeIdThatLooksLikeAPointIsTheNode() {
        Network network = new Network(List.of(new Node("1,2", null, false)), List.of(), List.of());
        assertThat(Place.parse(" 1,2 ", network)).isEqualTo(new Place.AtNode("1,2"));
        assertThat(Place.parse("1, -2.5", network)).isEqualTo(new Place.AtPoint(new LatLon(1, -2.5)));
    }

    @Test
    void distancesAreGreatCircles() {
        assertThat(new LatLon(60, 179.995).metersTo(new LatLon(60, -179.995))).isCloseTo(556, within(0.1));
        assertThat(new LatLon(0, 0).metersTo(new LatLon(90, 0))).isCloseTo(10_007_550, within(1.0));
    }

    @Test
    void idsAreUniqueAndCostsAreNumbers() {
        Link link = Link.plain("a", 0, 0, 1);
        assertThatThrownBy(() -> new Network(List.of(new Node("n", null, false)), List.of(link, link), List.of()))
                .hasMessageContaining("Two links have the id a");
        assertThatThrownBy(() -> link.withMinutes(Double.NaN)).isInstanceOf(InputException.class);
    }
}
