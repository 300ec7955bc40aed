package org.outrider.formats.gmns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.report.Figures;

/**
 * The units of a network's lengths and speeds. Files often state none or the wrong one, so the geometry is asked.
 *
 * @param speed the length that a speed counts in an hour
 */
record GmnsUnits(LengthUnit length, LengthUnit speed) {
    /** Roads wind, so a true length may be well above the drawn one, but hardly ever below it. */
    private static final double MOST_ABOVE_DRAWN = 2.5;

    private static final double MOST_BELOW_DRAWN = 0.85;

    /** Takes, for each link with both, its drawn length in metres over its stated length. */
    static GmnsUnits choose(
            GmnsConfig config, double[] metersPerUnit, boolean hasLengths, Source source, ImportContext job) {
        Arrays.sort(metersPerUnit);
        double typical = metersPerUnit.length == 0 ? Double.NaN : metersPerUnit[metersPerUnit.length / 2];
        Optional<LengthUnit> fitting = Arrays.stream(LengthUnit.values())
                .filter(unit -> unit.meters / typical >= MOST_BELOW_DRAWN && unit.meters / typical <= MOST_ABOVE_DRAWN)
                .min(Comparator.comparingDouble(unit -> unit.meters));
        LengthUnit length = length(config.length(), fitting, hasLengths, source, job);
        double ratio = length.meters / typical;
        if (ratio < MOST_BELOW_DRAWN || ratio > 1 / MOST_BELOW_DRAWN) {
            job.warn(
                    "The stated lengths are typically " + Figures.percent(ratio) + " of the drawn ones, as happens when"
                            + " they are measured on a web map. They were used as stated; empty the column to use the geometry.");
        }
        LengthUnit speed = config.speed().orElse(length.isMetric() ? LengthUnit.KILOMETRES : LengthUnit.MILES);
        String perHour = speed.isMetric() ? "km/h" : "mph";
        job.assumed(
                config.speed().isPresent()
                        ? "Speeds are in " + perHour + ", as config.csv says."
                        : "Speeds are in " + perHour + ". To change that, add a config.csv with a speed column.");
        return new GmnsUnits(length, speed);
    }

    private static LengthUnit length(
            Optional<LengthUnit> stated,
            Optional<LengthUnit> fitting,
            boolean hasLengths,
            Source source,
            ImportContext job) {
        if (!hasLengths) {
            return stated.orElse(LengthUnit.METRES);
        }
        if (stated.isEmpty()) {
            LengthUnit unit = fitting.orElseThrow(() -> source.error("The unit of its lengths is not stated, and the"
                    + " coordinates do not show it. Add a config.csv with the columns long_length (meter, kilometer,"
                    + " foot or mile) and speed (kph or mph)."));
            job.assumed("Lengths are in " + unit + ", which fits the geometry best.");
            return unit;
        }
        // A winding network in miles can look like one in kilometres, so only a gross slip is overruled.
        if (fitting.isPresent() && Math.abs(Math.log(fitting.get().meters / stated.get().meters)) > 1) {
            job.warn(
                    "config.csv says that lengths are in " + stated.get() + ", but the geometry shows that they are in "
                            + fitting.get() + ". They were read as " + fitting.get() + ".");
            return fitting.get();
        }
        job.assumed("Lengths are in " + stated.get() + ", as config.csv says.");
        return stated.get();
    }

    double kmh(double statedSpeed) {
        return statedSpeed * speed.meters / 1000;
    }
}
