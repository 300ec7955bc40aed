package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.network.Access;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Risks;

/** Bans of two to four links, which overlap at random, from the table to the answer. */
class BannedTurnsTest extends FileTest {
    private static final int NODES = 5;
    private static final int LINKS = 13;

    @Test
    void routesAreTheShortestThatHoldNoBannedRunOfLinks() {
        int lengthened = 0;
        for (int seed = 0; seed < 150; seed++) {
            Risks risks = network(table(new SplittableRandom(seed))).risks();
            double shortest = shortest(risks, 4);
            if (Double.isInfinite(shortest)) {
                continue;
            }
            lengthened += shortest > shortest(risks, 2) ? 1 : 0;
            Trip trip = Trip.of(new Place.AtNode("0"), new Place.AtNode("4"), 30);
            Result result = Engine.solve(
                    new Problem(risks, List.of(trip), Access.DEFAULT),
                    seed % 2 == 0 ? new Question.BestProbes(2) : new Question.BestSensors(2),
                    Settings.defaults(),
                    Monitor.NONE);
            assertThat(result.costWithoutInformation()).as("seed %d", seed).isEqualTo(shortest);
            List<List<String>> routes = new ArrayList<>();
            result.plan().probes().forEach(probe -> routes.add(probe.links()));
            result.trips().get(0).routes().forEach(route -> routes.add(route.links()));
            Network network = risks.network();
            assertThat(routes)
                    .allMatch(ids -> isAllowed(
                            network, ids.stream().map(network::getLink).toList(), 4));
        }
        assertThat(lengthened).isGreaterThan(10);
    }

    @Test
    void longBansSurviveExportAndStorage() throws IOException {
        ImportedNetwork imported = network(table(new SplittableRandom(1)));
        assertThat(imported.network().bannedTurns())
                .anyMatch(turn -> turn.links().size() == 4);
        byte[] stored = written(out -> StoredNetwork.write(imported, out));
        assertThat(describe(StoredNetwork.read(new ByteArrayInputStream(stored)).risks()))
                .isEqualTo(describe(imported.risks()));
        assertThat(describe(network(written(out -> LinkTableWriter.write(imported.risks(), out)))
                        .risks()))
                .isEqualTo(describe(imported.risks()));
    }

    /** A ring, and more links that each reach at most two nodes on. */
    private static String table(SplittableRandom random) {
        int[] to = IntStream.range(0, LINKS)
                .map(link -> (link + (link < NODES ? 1 : random.nextInt(1, 3))) % NODES)
                .toArray();
        StringBuilder table = new StringBuilder("link_id,from,to,cost,probability,banned_next\n");
        for (int link = 0; link < LINKS; link++) {
            List<String> bans = new ArrayList<>();
            while (bans.size() < 4) {
                List<Integer> run = new ArrayList<>(List.of(link));
                for (int left = bans.isEmpty() ? random.nextInt(1, 4) : random.nextInt(2, 4); left > 0; left--) {
                    int node = to[run.get(run.size() - 1)];
                    run.add(node + NODES * random.nextInt((LINKS - 1 - node) / NODES + 1));
                }
                bans.add(run.stream().skip(1).map(String::valueOf).collect(Collectors.joining(">")));
            }
            for (int state = 0; state < 2; state++) {
                table.append("%d,%d,%d,%d,0.5,%s\n"
                        .formatted(link, link % NODES, to[link], random.nextInt(1, 20), String.join("|", bans)));
            }
        }
        return table.toString();
    }

    /** Bellman-Ford over a route's last three links, which is all that a ban can depend on. */
    private static double shortest(Risks risks, int longestBan) {
        Network network = risks.network();
        Map<List<Integer>, Double> costs = new HashMap<>(Map.of(List.of(), 0.0));
        double best = Double.POSITIVE_INFINITY;
        for (Map<List<Integer>, Double> before = Map.of(); !before.equals(costs); ) {
            before = new HashMap<>(costs);
            for (Map.Entry<List<Integer>, Double> entry : before.entrySet()) {
                List<Integer> last = entry.getKey();
                int node = last.isEmpty()
                        ? network.getNode("0")
                        : network.link(last.get(last.size() - 1)).to();
                best = node == network.getNode("4") ? Math.min(best, entry.getValue()) : best;
                for (int link : network.outgoing().of(node)) {
                    List<Integer> longer = new ArrayList<>(last);
                    longer.add(link);
                    if (isAllowed(network, longer, longestBan)) {
                        costs.merge(
                                longer.subList(Math.max(0, longer.size() - 3), longer.size()),
                                entry.getValue() + risks.meanMinutes(link),
                                Math::min);
                    }
                }
            }
        }
        return best;
    }

    private static boolean isAllowed(Network network, List<Integer> route, int longestBan) {
        return network.bannedTurns().stream()
                .noneMatch(turn ->
                        turn.links().size() <= longestBan && Collections.indexOfSubList(route, turn.links()) >= 0);
    }
}
