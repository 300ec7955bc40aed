package org.outrider.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outrider.engine.CutOff;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;

/** How the strategies of a rehearsal compare over many days. */
public record StrategyText(CostUnit unit) {
    /** Takes each strategy's change in clearance time, by its name. */
    public String headline(Map<String, Estimate> changes) {
        String sooner = changes.entrySet().stream()
                .filter(each -> each.getValue().value() < 0 && ComparisonText.isClear(each.getValue(), 0))
                .map(each -> each.getKey().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or "));
        return sooner.isEmpty()
                ? "No strategy clearly gets the last vehicle in sooner than having no information."
                : "On average the last vehicle is in sooner with " + sooner + " than with no information.";
    }

    /** Empty if there is always a way. */
    public static Optional<String> findCutOff(List<CutOff> cutOffs) {
        return cutOffs.stream()
                .map(CutOff::chance)
                .filter(chance -> chance.value() > 0)
                .max(Comparator.comparingDouble(Estimate::value))
                .map(chance -> (cutOffs.size() > 1 ? "The highest chance of a trip" : "The chance of")
                        + " being cut off is " + Figures.chance(chance)
                        + ", under every strategy. The figures below leave those days out.");
    }

    /** "2 probes together". */
    public static String probes(int count, String release) {
        return count == 0 ? "Probes " + release + ": send none" : Words.count(count, "probe") + " " + release;
    }

    public String mean(Estimate figure) {
        return unit.cost(settled(figure));
    }

    public String change(Estimate change) {
        return ComparisonText.isClear(change, 0)
                ? ComparisonText.gap(settled(change), unit, "more", "less")
                : "No clear change";
    }

    public String fleetAlone(Estimate clearance) {
        return "In parallel release the last may be a probe. The fleet itself is in after " + mean(clearance) + ".";
    }

    public String basis(int days, Driving driving, boolean reroute) {
        if (driving.turnsBack()) {
            return "Means over the same " + Words.count(days, "random day")
                    + ", with 95% intervals. Nobody enters a closed road,"
                    + " a trip counts only on the days when it has a way, and its time includes any wait for reports, as in Plan."
                    + " Changes are against no information. Roads that you have set are not held here.";
        }
        return "Means over the same " + Words.count(days, "random day")
                + ", with 95% intervals. Probes are extra vehicles, and count in both figures."
                + " Changes are against no information. Roads that you have set are not held here."
                + (reroute ? " Vehicles turn back at closures, so these figures differ from Plan’s." : "");
    }

    /** A figure that was the same on every day has a margin that is only rounding error. */
    private static Estimate settled(Estimate figure) {
        return figure.marginOfError() <= 1e-8 * Math.abs(figure.value()) + 1e-11
                ? Estimate.exactly(figure.value())
                : figure;
    }
}
