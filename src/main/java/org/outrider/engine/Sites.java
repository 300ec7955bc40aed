package org.outrider.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;

/**
 * Where sensors may go and what they cost, by link id.
 *
 * @param existing sensors already in place, which are free and do not count towards the number asked for
 * @param forbidden links that cannot take a sensor; their cause can still be watched from another of its links
 * @param prices the links whose price is not {@code defaultPrice}
 * @param budget the most that the new sensors may cost together, or null when only their number is limited
 */
public record Sites(
        List<String> existing,
        List<String> forbidden,
        Map<String, Double> prices,
        double defaultPrice,
        @Nullable Double budget) {
    public static final Sites ANY = new Sites(List.of(), List.of(), Map.of(), 1, null);

    public Sites {
        existing = List.copyOf(existing);
        forbidden = List.copyOf(forbidden);
        prices = Map.copyOf(prices);
        requireAmount(defaultPrice, "A sensor's price");
        prices.forEach((link, price) -> requireAmount(price, "The price on link " + link));
        if (budget != null) {
            requireAmount(budget, "The budget");
        }
    }

    private static void requireAmount(double amount, String what) {
        if (!(amount >= 0) || Double.isInfinite(amount)) {
            throw new InputException(what + " must be a number, 0 or more, not " + amount + ".");
        }
    }
}
