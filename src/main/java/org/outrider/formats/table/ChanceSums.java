package org.outrider.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.report.Figures;
import org.outrider.report.Words;

/** Checks that each set of chances in a table adds up to 1, or would have before it was rounded. */
public final class ChanceSums {
    /** As far off as 0.33, 0.33, 0.33. */
    private static final double ROUNDING = 0.01 + 1e-9;

    /** A spreadsheet saves nine digits or so, which is not worth a warning. */
    private static final double UNNOTICED = 1e-6;

    private static final double SAME = 1e-12;

    private final Source source;
    private final List<String> scaled = new ArrayList<>();

    public ChanceSums(Source source) {
        this.source = source;
    }

    /** What to divide the chances by. The owner is named as in "link 7". */
    public double divisor(double sum, String owner, long line) {
        if (Math.abs(sum - 1) > ROUNDING) {
            throw source.error(
                    line, "The chances of " + owner + " add up to " + Figures.significant(sum, 6) + ", not 1.");
        }
        if (Math.abs(sum - 1) > UNNOTICED) {
            scaled.add(owner + " (line " + line + ")");
        }
        return Math.abs(sum - 1) <= SAME ? 1 : sum;
    }

    public void report(ImportContext job) {
        if (!scaled.isEmpty()) {
            job.warn("Chances that added up to nearly 1 were scaled to 1: " + Words.some(scaled) + ".");
        }
    }
}
