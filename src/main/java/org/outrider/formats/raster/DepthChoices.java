package org.outrider.formats.raster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.report.Figures;
import org.outrider.report.Words;

/**
 * How depth rasters become scenarios.
 *
 * @param chances one for each raster, or none
 * @param returnPeriods in years, one for each raster, or none
 * @param unit null to go by each file, and to take metres where it does not say
 */
public record DepthChoices(
        List<Double> chances,
        List<Double> returnPeriods,
        @Nullable DepthUnit unit,
        double errorMeters,
        boolean bridgesStayDry) {
    public static final double DEFAULT_ERROR_METERS = 0.15;

    public DepthChoices {
        chances = List.copyOf(chances);
        returnPeriods = List.copyOf(returnPeriods);
        if (!chances.isEmpty() && !returnPeriods.isEmpty()) {
            throw new InputException("Give the rasters' chances or their return periods, not both.");
        }
        for (double years : returnPeriods) {
            if (!(years > 0 && Double.isFinite(years))) {
                throw new InputException(
                        "A return period is a number of years above 0, not " + Figures.plain(years) + ".");
            }
        }
        if (returnPeriods.stream().distinct().count() < returnPeriods.size()) {
            throw new InputException("Two rasters have the same return period. Merge them, or give chances instead.");
        }
    }

    /** The chance of each raster. With return periods, that is given a flood at least as large as the smallest. */
    public List<Double> chancesOf(int rasters) {
        int given = chances.size() + returnPeriods.size();
        if (given == 0 && rasters == 1) {
            return List.of(1.0);
        }
        if (given != rasters) {
            throw new InputException("Each depth raster needs a chance or a return period, in the same order. Found "
                    + Words.count(rasters, "raster") + " and "
                    + Words.count(given, returnPeriods.isEmpty() ? "chance" : "return period") + ".");
        }
        if (returnPeriods.isEmpty()) {
            return chances;
        }
        double shortest = returnPeriods.stream().min(Double::compare).orElseThrow();
        return returnPeriods.stream()
                .map(years -> shortest / years
                        - shortest
                                / returnPeriods.stream()
                                        .filter(other -> other > years)
                                        .min(Double::compare)
                                        .orElse(Double.POSITIVE_INFINITY))
                .toList();
    }
}
