package org.outrider.web.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outrider.network.Network;
import org.outrider.network.Structure;
import org.outrider.report.CostUnit;
import org.outrider.report.Words;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LineSetEncoder;

/**
 * Sorts a drawing's lines into a few levels, each with a tint and a line of the legend.
 *
 * @param packed each line's level, where 0 is untinted
 */
record RoadColours(List<Layer.Tint> tints, String packed, List<Legend.Entry> legend) {
    private static final double LIKELY = 0.1;
    private static final double PROBABLE = 0.5;
    private static final int WORST = 3;

    /** More than this would run together into a blot, so only bridges and tunnels then stay bold. */
    private static final int MAX_BOLD_LINKS = 600;

    /** The shares of the greatest worth at which the second and third levels start. */
    private static final double SOME_WORTH = 0.1;

    private static final double MUCH_WORTH = 0.5;

    /** By the worst that may happen on each road. */
    static RoadColours byRisk(Drawing drawing, Risks risks) {
        Network network = risks.network();
        int[] levels = IntStream.range(0, network.linkCount())
                .map(link -> riskLevel(risks, link))
                .toArray();
        boolean few = Arrays.stream(levels).filter(level -> level == WORST).count() <= MAX_BOLD_LINKS;
        Legend.Entry worst = new Legend.Entry("May close (10% or more)", "likely-closed");
        return of(
                drawing,
                link -> levels[link] == WORST && (few || network.link(link).structure() != Structure.ROAD)
                        ? WORST + 1
                        : levels[link],
                Palette.RISKS,
                List.of(
                        new Legend.Entry("No risk", "road"),
                        new Legend.Entry("May be slow", "uncertain"),
                        new Legend.Entry("May close (under 10%)", "may-close"),
                        worst,
                        worst));
    }

    /** By the chance that each road is closed, in finer steps, so that a report's effect on other roads shows. */
    static RoadColours byPresentChance(Drawing drawing, Risks risks) {
        return byChance(drawing, risks, "No risk, or reported", "Chance closed");
    }

    /** By the chance that each road is closed in one scenario. */
    static RoadColours inScenario(Drawing drawing, Risks risks, String name) {
        return byChance(drawing, risks, "No risk", "Closed in " + Words.quote(name));
    }

    private static RoadColours byChance(Drawing drawing, Risks risks, String safe, String closed) {
        IntUnaryOperator level = link -> {
            boolean reportedClosed = Arrays.stream(risks.causesOf(link))
                    .anyMatch(cause -> risks.cause(cause).stateCount() == 1 && risks.closedChance(link, cause) > 0);
            return reportedClosed
                    ? 0
                    : risks.closedChance(link) >= PROBABLE - 1e-9 ? WORST + 1 : riskLevel(risks, link);
        };
        return of(
                drawing,
                level,
                Palette.PRESENT_CHANCES,
                List.of(
                        new Legend.Entry(safe, "road"),
                        new Legend.Entry("May be slow", "uncertain"),
                        new Legend.Entry(closed + ": under 10%", "may-close"),
                        new Legend.Entry(closed + ": 10 to 50%", "likely-closed"),
                        new Legend.Entry(closed + ": 50% or more", "probably-closed")));
    }

    /** By what one sensor on each road would save each vehicle, given by cause id. */
    static RoadColours byWorth(Drawing drawing, Risks risks, Map<String, Double> savings, CostUnit unit) {
        double most =
                savings.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        IntUnaryOperator level = link -> {
            double saving = Arrays.stream(risks.causesOf(link))
                    .mapToDouble(
                            cause -> savings.getOrDefault(risks.cause(cause).id(), 0.0))
                    .max()
                    .orElse(0);
            return saving <= 0 ? 0 : saving < SOME_WORTH * most ? 1 : saving < MUCH_WORTH * most ? 2 : 3;
        };
        return of(
                drawing,
                level,
                Palette.WORTH,
                List.of(
                        new Legend.Entry("A lone sensor saves nothing", "road"),
                        new Legend.Entry("Saves under " + unit.cost(SOME_WORTH * most), "little-worth"),
                        new Legend.Entry(
                                "Saves " + unit.number(SOME_WORTH * most) + " to " + unit.cost(MUCH_WORTH * most),
                                "some-worth"),
                        new Legend.Entry(
                                "Saves " + unit.number(MUCH_WORTH * most) + " to " + unit.cost(most), "much-worth")));
    }

    /** Tints just these links. */
    static RoadColours selecting(Drawing drawing, int[] links) {
        byte[] levels = new byte[drawing.lineCount()];
        Arrays.stream(links).forEach(link -> levels[drawing.lineOf(link)] = 1);
        return new RoadColours(List.of(Palette.SELECTED), LineSetEncoder.packTints(levels), List.of());
    }

    private static RoadColours of(
            Drawing drawing, IntUnaryOperator levelOfLink, List<Layer.Tint> tints, List<Legend.Entry> entries) {
        byte[] levels = new byte[drawing.lineCount()];
        for (int link = 0; link < drawing.shown().linkCount(); link++) {
            int line = drawing.lineOf(link);
            levels[line] = (byte) Math.max(levels[line], levelOfLink.applyAsInt(link));
        }
        List<Legend.Entry> present = IntStream.range(0, levels.length)
                .mapToObj(line -> levels[line])
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(entries::get)
                .toList();
        return new RoadColours(tints, LineSetEncoder.packTints(levels), present);
    }

    private static int riskLevel(Risks risks, int link) {
        double closed = risks.closedChance(link);
        if (closed > 0) {
            return closed >= LIKELY - 1e-9 ? WORST : 2;
        }
        return Arrays.stream(risks.causesOf(link))
                        .anyMatch(cause -> Set.copyOf(risks.costs(link, cause)).size() > 1)
                ? 1
                : 0;
    }
}
