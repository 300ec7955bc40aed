package org.outrider.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.outrider.formats.ImportReport;

/** The import reports of a command's files, in the order they were read. */
final class Reports {
    private record Entry(Path file, ImportReport report) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(Path file, ImportReport report) {
        entries.add(new Entry(file, report));
    }

    void print(PrintWriter out) {
        for (Entry entry : entries) {
            out.println(entry.file() + " (" + entry.report().format() + ")");
            entry.report().lines().forEach(line -> out.println("  " + line));
        }
    }

    void printWarnings(PrintWriter out) {
        merged().warnings().forEach(warning -> out.println("Warning: " + warning));
    }

    /** One report in the first file's format. What it says of any other file starts with that file's name. */
    ImportReport merged() {
        return new ImportReport(
                entries.get(0).report().format(),
                all(ImportReport::kept),
                all(ImportReport::dropped),
                all(ImportReport::assumed),
                all(ImportReport::warnings));
    }

    private List<String> all(Function<ImportReport, List<String>> kind) {
        List<String> sentences = new ArrayList<>(kind.apply(entries.get(0).report()));
        for (Entry entry : entries.subList(1, entries.size())) {
            kind.apply(entry.report()).forEach(sentence -> sentences.add(entry.file() + ": " + sentence));
        }
        return sentences;
    }
}
