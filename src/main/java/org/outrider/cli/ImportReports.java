package org.outrider.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.outrider.formats.ImportReport;
import org.outrider.network.InputException;
import org.outrider.report.RuleText;
import org.outrider.report.Words;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;

/** The import reports of a command's files, in the order they were read. */
final class ImportReports {
    private record Entry(Path file, ImportReport report) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Path> unreported = new ArrayList<>();

    void add(Path file, ImportReport report) {
        entries.add(new Entry(file, report));
    }

    /** A rule that picks no road is most often a mistake, such as a misspelt street or a network with no bridges. */
    void checkRules(List<Rule> rules, Resolution resolution) {
        List<String> idle = new ArrayList<>();
        Set<Rule> working = new HashSet<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            RuleText.findLost(resolution, rule).ifPresent(this::warn);
            if (resolution.matchedLinks(rule).length > 0) {
                working.add(rules.get(rule));
            }
        }
        List<Rule> others = new ArrayList<>(rules);
        for (Preset preset : Preset.values()) {
            // A city with no fords is no reason to doubt the flood preset.
            if (others.removeIf(preset::has) && working.stream().noneMatch(preset::has)) {
                idle.add("the preset " + preset.id());
            }
        }
        // A hazard layer has a warning of its own.
        others.stream()
                .filter(rule -> !working.contains(rule) && !rule.id().startsWith("hazard:"))
                .forEach(rule -> idle.add("the rule " + Words.quote(rule.name())));
        if (!idle.isEmpty()) {
            warn("No road on this network matches " + Words.some(idle) + ".");
        }
    }

    private void warn(String sentence) {
        ImportReport first = entries.get(0).report();
        List<String> warnings = new ArrayList<>(first.warnings());
        warnings.add(sentence);
        entries.set(
                0,
                new Entry(
                        entries.get(0).file(),
                        new ImportReport(first.format(), first.kept(), first.dropped(), first.assumed(), warnings)));
    }

    /** Refuses to write over a file that was read. */
    void checkNotRead(Path output) {
        if (entries.stream().anyMatch(entry -> OutputFiles.isSame(entry.file(), output))
                || unreported.stream().anyMatch(file -> OutputFiles.isSame(file, output))) {
            throw new InputException(output + ": This file is one of the inputs. Write to another name.");
        }
    }

    /** For a file that has no report of its own. */
    void add(Path file) {
        unreported.add(file);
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
