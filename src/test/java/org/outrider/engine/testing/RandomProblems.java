package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.outrider.engine.Problem;

/** Small seeded problems that are awkward on purpose: shared causes, parallel links, zero costs, ties and cycles. */
public final class RandomProblems {
    private static final double[][] CHANCES = {
        {0.5, 0.5}, {0.7, 0.3}, {0.25, 0.5, 0.25}, {0.6, 0.1, 0.3}, {0.98, 0.02}, {0.5, 0, 0.5}
    };

    private final SplittableRandom random;
    private final boolean roadRules;
    private final int nodes;
    private final double[][] chances;
    private final StringBuilder text = new StringBuilder();
    private final List<int[]> ends = new ArrayList<>();

    private RandomProblems(long seed, boolean roadRules) {
        this.roadRules = roadRules;
        random = new SplittableRandom(seed);
        nodes = random.nextInt(3, 8);
        chances = new double[random.nextInt(2, 7)][];
        for (int cause = 0; cause < chances.length; cause++) {
            chances[cause] = CHANCES[random.nextInt(CHANCES.length)];
        }
    }

    /** Up to 7 nodes, 6 causes and 2 trips. Every trip has a route. */
    public static Problem plain(long seed) {
        return new RandomProblems(seed, false).build();
    }

    /** The same, with banned turns, closures, and delays that are paid once per passage. */
    public static Problem withRoadRules(long seed) {
        return new RandomProblems(seed, true).build();
    }

    private Problem build() {
        for (int node = 1; node < nodes; node++) {
            addLink(node - 1, node);
        }
        for (int extra = random.nextInt(2, 2 * nodes); extra > 0; extra--) {
            addLink(random.nextInt(nodes), random.nextInt(nodes));
        }
        for (int into = 0; roadRules && into < ends.size(); into++) {
            for (int out = nodes - 1; out < ends.size(); out++) {
                if (ends.get(into)[1] == ends.get(out)[0] && random.nextInt(5) == 0) {
                    text.append("ban l" + into + " l" + out + "\n");
                }
            }
        }
        List<String> trips = new ArrayList<>(List.of("n0:n" + (nodes - 1) + ":" + random.nextInt(1, 60)));
        if (random.nextInt(3) == 0) {
            int origin = random.nextInt(nodes - 1);
            trips.add("n" + origin + ":n" + random.nextInt(origin + 1, nodes) + "|n" + random.nextInt(origin + 1, nodes)
                    + ":" + random.nextInt(1, 30));
        }
        return Sketch.problem(text.toString(), trips.toArray(String[]::new));
    }

    private void addLink(int from, int to) {
        text.append("l" + ends.size() + " n" + from + " n" + to);
        ends.add(new int[] {from, to});
        int scale = 2 + 3 * Math.abs(to - from);
        if (random.nextInt(4) == 0) {
            text.append(" " + random.nextInt(scale) + "\n");
            return;
        }
        int cause = random.nextInt(chances.length);
        for (double chance : chances[cause]) {
            String delay = roadRules && random.nextInt(4) == 0 ? "+" + random.nextInt(1, 12) + "!" : "";
            text.append(" " + random.nextInt(chance < 0.1 ? 20 * scale : 2 * scale) + delay + "@" + chance);
        }
        text.append(" c" + cause + "\n");
    }
}
