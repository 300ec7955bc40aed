package org.outrider.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.engine.Inference;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/**
 * How likely each scenario is once some reports are in.
 *
 * @param scenarios in the study's order
 * @param surprises the reports that no scenario allows, given the newer ones
 */
public record ScenarioOdds(List<Shift> scenarios, List<Surprise> surprises) {
    private static final int MAX_ROWS = 5;

    /** A scenario's chance before the reports, and now. */
    public record Shift(String name, double chanceBefore, double chance) {}

    /** A report that is obeyed, and says nothing of the scenarios. */
    public record Surprise(String reportId, String subject, String state) {}

    /** Sets what was inferred from some risks beside what they said before. */
    public static List<Shift> shifts(Risks before, Inference after) {
        List<Scenario> now = after.risks().scenarios();
        return IntStream.range(0, now.size())
                .mapToObj(at -> new Shift(
                        now.get(at).name(),
                        before.scenarios().get(at).chance(),
                        now.get(at).chance()))
                .toList();
    }

    public Optional<String> findWarning() {
        if (surprises.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Taken with the other reports, no scenario allows "
                + Words.some(surprises.stream()
                        .map(each -> "“" + each.subject() + ": " + each.state() + "”")
                        .toList())
                + ". The routes obey " + (surprises.size() == 1 ? "it" : "them")
                + " all the same. This event may be unlike any that was planned for, so do not rely on the chances of"
                + " unreported roads.");
    }

    /** The likeliest first. */
    public Section table() {
        Section table = new Section("How likely each scenario is", "Scenario", "Before", "Now");
        List<Shift> sorted = scenarios.stream()
                .sorted(Comparator.comparingDouble(each -> -each.chance()))
                .toList();
        int listed = sorted.size() > MAX_ROWS ? MAX_ROWS - 1 : sorted.size();
        for (Shift each : sorted.subList(0, listed)) {
            table.addRow(false, each.name(), Figures.percent(each.chanceBefore()), Figures.percent(each.chance()));
        }
        List<Shift> rest = sorted.subList(listed, sorted.size());
        if (!rest.isEmpty()) {
            table.addRow(
                    false,
                    Words.count(rest.size(), "other"),
                    Figures.percent(
                            rest.stream().mapToDouble(Shift::chanceBefore).sum()),
                    Figures.percent(rest.stream().mapToDouble(Shift::chance).sum()));
        }
        if (!sorted.isEmpty()) {
            table.addHint("The routes and the map’s colours follow these chances. A report on a road at risk moves"
                    + " them, and one on a single stretch does not.");
        }
        return table;
    }
}
