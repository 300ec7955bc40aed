package org.outrider.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Result;
import org.outrider.report.AnalysisText;
import org.outrider.report.Figures;
import org.outrider.report.InputText;
import org.outrider.report.Line;
import org.outrider.report.OutlookText;
import org.outrider.report.PlaceNames;
import org.outrider.report.PlanText;
import org.outrider.report.PlaybookText;
import org.outrider.report.Section;
import org.outrider.report.Summary;

/** Lays out a result's report for a terminal. */
final class ResultPrinter {
    private static final int MAX_LINES = 8;
    private static final int MAX_TRIPS = 3;

    private final PrintWriter out;

    ResultPrinter(PrintWriter out) {
        this.out = out;
    }

    void print(Summary summary) {
        Result result = summary.result();
        summary.findAlarm().ifPresent(note -> out.println(note.text()));
        out.println(summary.headline());
        summary.lead().forEach(note -> out.println(note.text()));
        print(PlanText.of(summary, MAX_LINES));
        if (!result.plan().sensors().isEmpty()) {
            out.println("  Link ids: " + String.join(",", result.plan().sensors()));
        }
        print(summary.costs());
        out.println("  " + summary.precision() + ". " + summary.standing() + ". "
                + (summary.proof() + summary.aboutMargins()).strip());
        print(OutlookText.clearance(summary));
        print(OutlookText.cutOffs(result.outlook().cutOffs(), summary.trips(), summary.risks()));
        int trips = summary.trips().size();
        for (int trip = 0; trip < Math.min(MAX_TRIPS, trips); trip++) {
            PlaybookText playbook = new PlaybookText(summary, trip, MAX_LINES);
            out.println("\nPlaybook" + (trips == 1 ? "" : " for " + PlaceNames.trip(summary.trips(), trip)));
            List.of(playbook.instructions(MAX_LINES), playbook.routes(), playbook.turnBacks(MAX_LINES), playbook.news())
                    .forEach(this::print);
        }
        if (trips > MAX_TRIPS) {
            out.println("\n--json gives the other trips’ playbooks.");
        }
        AnalysisText.of(summary).forEach(this::print);
        if (!summary.risks().scenarios().isEmpty() || summary.accuracy() < 1) {
            out.println("\n" + InputText.scenariosAndAccuracy(summary.risks(), summary.accuracy()));
        }
        out.println("\nSolved in " + Figures.fixed(result.seconds(), 2) + " s.");
        Optional.ofNullable(result.effort()).ifPresent(effort -> out.println(AnalysisText.effort(effort) + "."));
        Analysis analysis = result.analysis();
        if (analysis != null) {
            out.println(AnalysisText.spread(analysis, summary.unit()));
            out.println("The comparisons took another " + Figures.fixed(analysis.seconds(), 2)
                    + " s; --no-analysis leaves them out.");
        }
    }

    private void print(Section section) {
        if (section.isEmpty()) {
            return;
        }
        out.println("\n" + section.title());
        for (Line line : section.lines()) {
            out.printf("  %-3s %s%n", line.token(), line.title());
            line.detail().lines().forEach(detail -> out.println("      " + detail));
        }
        List<List<String>> table = Stream.concat(
                        Stream.of(section.headings()), section.rows().stream().map(Section.Row::cells))
                .filter(cells -> !cells.isEmpty())
                .toList();
        table.forEach(cells -> out.println(aligned(cells, table)));
        section.notes().forEach(note -> out.println("  " + note.text()));
    }

    private static String aligned(List<String> cells, List<List<String>> table) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> {
                    int width = table.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow();
                    return "  " + cells.get(column)
                            + " ".repeat(width - cells.get(column).length());
                })
                .collect(Collectors.joining())
                .stripTrailing();
    }
}
