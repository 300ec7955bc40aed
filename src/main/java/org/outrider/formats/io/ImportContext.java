package org.outrider.formats.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.report.CostUnit;
import org.outrider.report.Words;
import org.outrider.risk.Risks;

/** One import under way: the user's options, its progress, and the report so far. */
public final class ImportContext {
    private final ImportOptions options;
    private final ImportMonitor monitor;
    private final Set<String> kept = new LinkedHashSet<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String format = "";
    private boolean timed = true;
    private double reported = -1;

    public ImportContext(ImportOptions options, ImportMonitor monitor) {
        this.options = options;
        this.monitor = monitor;
    }

    /** A second step of an import, whose report goes on from the first's. */
    public static ImportContext following(ImportReport report) {
        ImportContext job = new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE);
        job.format = report.format();
        job.kept.addAll(report.kept());
        job.dropped.addAll(report.dropped());
        job.assumed.addAll(report.assumed());
        job.warnings.addAll(report.warnings());
        return job;
    }

    public ImportOptions options() {
        return options;
    }

    /** Cheap enough to call often. It passes on steps of a percent, and is where a cancelled import stops. */
    public void progress(String stage, double fraction) {
        if (monitor.isCancelled()) {
            throw new CancellationException("The import was cancelled.");
        }
        if (fraction >= reported + 0.01 || fraction == 1) {
            reported = fraction;
            monitor.onProgress(stage, fraction);
        }
    }

    /** Takes the progress of a stage, from 0 to 1, that makes up this part of the whole. */
    public DoubleConsumer stage(String stage, double start, double end) {
        return fraction -> progress(stage, start + (end - start) * fraction);
    }

    public void format(String name) {
        format = name;
    }

    /** Notes whether the file gives its costs as times. Every format does, but a link table need not. */
    public void timed(boolean value) {
        timed = value;
    }

    public ImportedNetwork finish(Risks risks) {
        return new ImportedNetwork(risks, report(), CostUnit.of(risks.network(), timed));
    }

    public void kept(String sentence) {
        kept.add(sentence);
    }

    public void dropped(String sentence) {
        dropped.add(sentence);
    }

    /** Says nothing when there were none. */
    public void dropped(long count, String noun, String rest) {
        if (count > 0) {
            dropped(Words.count(count, noun) + " " + rest);
        }
    }

    public void assumed(String sentence) {
        assumed.add(sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public ImportReport report() {
        return new ImportReport(
                format, List.copyOf(kept), List.copyOf(dropped), List.copyOf(assumed), List.copyOf(warnings));
    }
}
