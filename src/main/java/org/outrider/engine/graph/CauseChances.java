package org.outrider.engine.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/**
 * The chances of a problem's causes: over all scenarios, and in each. Its arrays are not copies.
 *
 * <p>What a fallible sensor says is numbered as a cause of its own, after the real ones, so that days draw and list it
 * like any other.
 */
public final class CauseChances {
    private final double[][] overall;
    private final double[] weights;
    /** By cause and scenario; null for a cause that is the same in all. */
    private final double[][][] byScenario;

    private final int[] linked;
    private final double accuracy;

    public CauseChances(Risks risks, double accuracy) {
        this.accuracy = accuracy;
        overall = risks.causes().stream()
                .map(cause -> normalised(cause.chances()))
                .toArray(double[][]::new);
        List<Scenario> scenarios = risks.scenarios();
        weights = scenarios.isEmpty()
                ? new double[] {1}
                : normalised(scenarios.stream().map(Scenario::chance).toList());
        byScenario = new double[overall.length][][];
        for (String id : scenarios.isEmpty()
                ? Set.<String>of()
                : scenarios.get(0).chances().keySet()) {
            List<List<Double>> rows = scenarios.stream()
                    .map(scenario -> Objects.requireNonNull(scenario.chances().get(id)))
                    .toList();
            if (IntStream.range(0, rows.size())
                            .filter(at -> weights[at] > 0)
                            .mapToObj(rows::get)
                            .distinct()
                            .count()
                    > 1) {
                byScenario[risks.findCause(id).orElseThrow()] =
                        rows.stream().map(CauseChances::normalised).toArray(double[][]::new);
            }
        }
        linked = IntStream.range(0, overall.length)
                .filter(cause -> byScenario[cause] != null)
                .toArray();
    }

    private static double[] normalised(List<Double> given) {
        double[] chances = new double[given.size()];
        double total = 0;
        for (double chance : given) {
            total += chance;
        }
        for (int state = 0; state < chances.length; state++) {
            chances[state] = given.get(state) / total;
        }
        return chances;
    }

    public int causeCount() {
        return overall.length;
    }

    public double[] of(int cause) {
        return overall[cause];
    }

    public double[] in(int scenario, int cause) {
        return byScenario[cause] == null ? overall[cause] : byScenario[cause][scenario];
    }

    public double[] scenarioWeights() {
        return weights;
    }

    /** The causes whose chances differ between scenarios, so that a report on one says something of the others. */
    public int[] linked() {
        return linked;
    }

    public boolean isLinked(int cause) {
        return byScenario[cause] != null;
    }

    public boolean independent() {
        return linked.length == 0;
    }

    public double accuracy() {
        return accuracy;
    }

    /** The numbers under which sensors on some causes report. */
    public BitSet readings(BitSet causes) {
        return accuracy == 1
                ? causes
                : Sets.of(causes.stream().map(cause -> cause + overall.length).toArray());
    }

    public boolean isReading(int number) {
        return number >= overall.length;
    }

    /** The cause that a number is, or is a reading of. */
    public int causeOf(int number) {
        return isReading(number) ? number - overall.length : number;
    }

    /** The chance that a sensor says one state when its cause is in another, or the same. */
    public double chanceOfReading(int cause, int said, int state) {
        int others = overall[cause].length - 1;
        return others == 0 ? 1 : said == state ? accuracy : (1 - accuracy) / others;
    }
}
