package org.outrider.web.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.LineSetEncoder;

/** Sorts a drawing's lines by the worst that may happen on them. */
record RiskTints(String packed, Set<Legend.Item> legend) {
    private static final double LIKELY = 0.1;

    /** In the order of {@link Palette#RISKS}, after the entry for no tint. */
    private static final List<Legend.Item> LEVELS =
            List.of(Legend.Item.ROAD, Legend.Item.UNCERTAIN, Legend.Item.MAY_CLOSE, Legend.Item.LIKELY_CLOSED);

    static RiskTints of(Drawing drawing, Risks risks) {
        byte[] levels = new byte[drawing.lineCount()];
        for (int link = 0; link < risks.network().linkCount(); link++) {
            int line = drawing.lineOf(link);
            levels[line] = (byte) Math.max(levels[line], level(risks, link));
        }
        Set<Legend.Item> present = IntStream.range(0, levels.length)
                .mapToObj(line -> LEVELS.get(levels[line]))
                .collect(Collectors.toSet());
        return new RiskTints(LineSetEncoder.packTints(levels), present);
    }

    private static int level(Risks risks, int link) {
        if (risks.causeOf(link) == Risks.NO_CAUSE) {
            return 0;
        }
        List<Double> chances = risks.cause(risks.causeOf(link)).chances();
        List<Cost> costs = risks.costs(link);
        double closed = 0;
        boolean varies = false;
        for (int state = 0; state < costs.size(); state++) {
            closed += costs.get(state).closed() ? chances.get(state) : 0;
            varies |= !costs.get(state).equals(costs.get(0));
        }
        if (closed > 0) {
            return closed >= LIKELY - 1e-9 ? 3 : 2;
        }
        return varies ? 1 : 0;
    }
}
