package org.outrider.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.Playbook;
import org.outrider.engine.Result;

/** The chance that a trip has no way at all, as the first thing that an answer says. */
public final class CutOffText {
    /** What a playbook says where the reports leave no way. */
    public static final String DO_NOT_SEND = "Cut off: do not send";

    /** From this chance, being cut off is read before the headline. */
    private static final double LEADS = 0.01;

    static final double ALARMING = 0.1;

    private CutOffText() {}

    /** For paper, which has room only for the trip that is likeliest to be cut off. */
    public static Optional<Note> findWorst(Summary summary) {
        if (!isPossible(summary.result())) {
            return Optional.empty();
        }
        List<CutOff> cutOffs = summary.result().outlook().cutOffs();
        CutOff worst = worst(summary.result());
        String chance = Figures.chance(worst.chance());
        String who = "";
        if (cutOffs.size() > 1) {
            who = cutOffs.stream()
                            .allMatch(each -> Figures.chance(each.chance()).equals(chance))
                    ? " for each of the " + cutOffs.size() + " trips"
                    : " for " + PlaceNames.trip(summary.trips(), cutOffs.indexOf(worst)) + ", the highest of "
                            + cutOffs.size() + " trips";
        }
        // Trips that share a chance may be warned unequally, and the least is what can be relied on.
        CutOff leastWarned = cutOffs.stream()
                .filter(each -> Figures.chance(each.chance()).equals(chance))
                .min(Comparator.comparingDouble(each ->
                        each.shareWarned() == null ? 0 : each.shareWarned().value()))
                .orElse(worst);
        return Optional.of(new Note(
                worst.chance().value() >= ALARMING ? Note.Tone.ALARM : Note.Tone.WARNING,
                "Chance of being cut off, with every route closed: " + chance + who + "." + others(summary, worst)
                        + warning(leastWarned) + aim(summary, leastWarned)));
    }

    /** A sentence after a space if more trips are likely to be cut off, though less so. */
    private static String others(Summary summary, CutOff worst) {
        List<CutOff> cutOffs = summary.result().outlook().cutOffs();
        List<String> names = IntStream.range(0, cutOffs.size())
                .filter(trip -> cutOffs.get(trip).chance().value() >= ALARMING
                        && !cutOffs.get(trip).equals(worst))
                .mapToObj(trip -> PlaceNames.trip(summary.trips(), trip))
                .toList();
        boolean allAlike = cutOffs.stream()
                        .map(each -> Figures.chance(each.chance()))
                        .distinct()
                        .count()
                == 1;
        return names.isEmpty() || allAlike ? "" : " It is also high for " + Words.some(names) + ".";
    }

    /** A sentence after a space if the sensors leave a likely cut-off mostly unforeseen. */
    private static String aim(Summary summary, CutOff cutOff) {
        Estimate warned = cutOff.shareWarned();
        return summary.result().plan().sensors().isEmpty()
                        || cutOff.chance().value() < ALARMING
                        || warned == null
                        || warned.value() >= 0.5
                        || cutOff.deciders().isEmpty()
                ? ""
                : " The search places sensors to save time, not to give warning. The road that most often decides it is "
                        + cutOff.deciders().get(0).causeName() + ".";
    }

    static Optional<Note> findAlarm(Summary summary) {
        return findWorst(summary)
                .filter(any ->
                        summary.turnsBack() && worst(summary.result()).chance().value() >= LEADS);
    }

    /** A sentence after a space for a line of a playbook on which drivers may still find no way, or nothing. */
    static String despite(Playbook playbook, Playbook.Outcome outcome) {
        if (outcome.cutOffChance() < LEADS) {
            return "";
        }
        Estimate chance =
                PlaybookText.share(outcome.cutOffChance(), (int) Math.ceil(playbook.draws() * outcome.chance()));
        return (outcome.cutOffChance() >= ALARMING ? " Warning: on " : " On ") + Figures.chance(chance)
                + " of such days no way is left.";
    }

    static boolean isPossible(Result result) {
        return result.outlook().cutOffs().stream()
                .anyMatch(each -> each.chance().value() > 0);
    }

    static boolean isWarnedOf(CutOff cutOff) {
        return cutOff.chance().value() > 0
                && cutOff.shareWarned() != null
                && cutOff.shareWarned().value() > 0;
    }

    /** For a result in which it is possible. */
    static CutOff worst(Result result) {
        return Collections.max(
                result.outlook().cutOffs(),
                Comparator.comparingDouble(each -> each.chance().value()));
    }

    /** A sentence after a space, or nothing. */
    static String warning(CutOff cutOff) {
        Estimate share = cutOff.shareWarned();
        if (share == null || cutOff.chance().value() == 0) {
            return "";
        }
        return share.value() == 0
                ? "  The reports never make it certain. The playbook gives the chance that is left after them."
                : " The plan gives warning on " + Figures.chance(share) + " of those days, before anyone leaves.";
    }
}
