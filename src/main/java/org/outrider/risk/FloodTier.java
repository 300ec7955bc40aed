package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Neighbouring links that lie about equally deep in every flood, and so are taken to close together. The fewer tiers a
 * neighbourhood has, the fewer states its cause needs.
 */
final class FloodTier {
    /** The most that the chances of closing may differ within a tier, in any flood. */
    private static final double SPREAD = 0.25;

    /** A chance this near to never or always is taken as that. It lies about two errors from the closing depth. */
    private static final double NEGLIGIBLE = 0.02;

    private final List<Integer> links = new ArrayList<>();
    private final double[] least;
    private final double[] most;
    private final double[] sum;

    private FloodTier(double[] chances) {
        least = chances.clone();
        most = chances.clone();
        sum = new double[chances.length];
    }

    /** The chance that a depth on the map closes a road. The error moves the water, but never wets what is dry. */
    static double closingChance(int millimeters, double errorMillimeters) {
        double over = millimeters - Effect.WaterDepth.IMPASSABLE_MILLIMETERS;
        if (millimeters == 0 || errorMillimeters == 0) {
            return over >= 0 ? 1 : 0;
        }
        double chance = Normal.below(over / errorMillimeters);
        return chance < NEGLIGIBLE ? 0 : chance > 1 - NEGLIGIBLE ? 1 : chance;
    }

    /** Puts a link in the first tier that it fits, or in a new one. */
    static void place(int link, double[] chances, List<FloodTier> tiers) {
        FloodTier tier =
                tiers.stream().filter(each -> each.fits(chances)).findFirst().orElse(null);
        if (tier == null) {
            tier = new FloodTier(chances);
            tiers.add(tier);
        }
        tier.links.add(link);
        for (int flood = 0; flood < chances.length; flood++) {
            tier.least[flood] = Math.min(tier.least[flood], chances[flood]);
            tier.most[flood] = Math.max(tier.most[flood], chances[flood]);
            tier.sum[flood] += chances[flood];
        }
    }

    /** A certainty binds its whole tier, so it takes in only links that are nearly as certain. */
    private boolean fits(double[] chances) {
        return IntStream.range(0, chances.length).allMatch(flood -> {
            double low = Math.min(least[flood], chances[flood]);
            double high = Math.max(most[flood], chances[flood]);
            return high - low <= (low == 0 || high == 1 ? SPREAD / 4 : SPREAD);
        });
    }

    IntStream links() {
        return links.stream().mapToInt(Integer::intValue);
    }

    double chanceIn(int flood) {
        return least[flood] == 0 ? 0 : most[flood] == 1 ? 1 : sum[flood] / links.size();
    }

    /** Larger for a tier that closes sooner. */
    double exposure() {
        return Arrays.stream(sum).sum() / links.size();
    }
}
