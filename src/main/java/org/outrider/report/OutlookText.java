package org.outrider.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Clearance;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.OnTime;
import org.outrider.engine.Outlook;
import org.outrider.engine.Trip;
import org.outrider.engine.WorstDays;
import org.outrider.risk.Risks;

/** What a plan means for an evacuation: when the last vehicle arrives, the worst days, and who may be cut off. */
public final class OutlookText {
    private static final int MAX_DECIDERS = 4;

    private OutlookText() {}

    /** Sentences to read beside the headline, so that a saving on the road is not taken for a faster evacuation. */
    static List<Note> lead(Summary summary) {
        Outlook outlook = summary.result().outlook();
        CostUnit unit = summary.unit();
        List<Note> notes = new ArrayList<>();
        WorstDays worst = outlook.worstDays();
        if (worst != null) {
            notes.add(new Note(
                    Note.Tone.GOOD,
                    "On the worst " + Figures.percent(worst.share()) + " of days all vehicles together " + unit.verb()
                            + " " + unit.cost(worst.withPlan()) + ", against " + unit.cost(worst.withoutInformation())
                            + " without information."));
        }
        OnTime onTime = outlook.onTime();
        if (onTime != null) {
            String share = "The share of vehicles there within " + Figures.plain(onTime.minutes()) + unit.longSuffix()
                    + " is " + Figures.chance(onTime.withPlan()) + ". ";
            notes.add(new Note(
                    Note.Tone.PLAIN,
                    (summary.sendsNone() || summary.hasNoPlan() ? share : "")
                            + "A vehicle that is cut off counts as late."));
        }
        Clearance clearance = outlook.clearance();
        boolean waitUntold = summary.sendsProbes() && !summary.countsWait();
        boolean asked = outlook.objective().equals(Objective.CLEARANCE_TIME) && !summary.sendsNone();
        if (clearance != null
                && (waitUntold
                        || asked
                        || (summary.sendsProbes() && summary.trips().size() > 1))) {
            Estimate change = clearance.change();
            boolean clear = ComparisonText.isClear(change, clearance.withPlan().value());
            String wait = waitUntold ? "The fleet waits " + unit.cost(clearance.waiting()) + " for the reports. " : "";
            String against = clear ? ComparisonText.gap(change, unit, "later than", "sooner than") : "about as soon as";
            notes.add(new Note(
                    clear && change.value() > 0 ? Note.Tone.WARNING : Note.Tone.GOOD,
                    wait + "The last vehicle arrives " + against + " if everyone left at once with no information."));
        }
        return notes;
    }

    /** Empty for one trip whose expected cost already says when it arrives. */
    public static Section clearance(Summary summary) {
        Section section = new Section("Until the last vehicle arrives");
        Clearance clearance = summary.result().outlook().clearance();
        CostUnit unit = summary.unit();
        if (clearance != null && (summary.trips().size() > 1 || (summary.sendsProbes() && !summary.countsWait()))) {
            section.addRow(false, "Without information", unit.cost(clearance.withoutInformation()));
            section.addRow(false, "With this plan", unit.cost(clearance.withPlan()));
            if (summary.sendsProbes()) {
                section.addRow(
                        false,
                        summary.countsWait() ? "The average vehicle’s wait" : "Of that, waiting for the reports",
                        unit.cost(clearance.waiting()));
            }
            section.addHint("Expected times. " + InputText.NO_QUEUES
                    + " Whatever the aim, each vehicle takes the route with the least expected " + unit.noun()
                    + ", given the reports.");
        }
        return section;
    }

    /** The likeliest first, with the roads that decide it. Trips that fare alike share a line. */
    public static Section cutOffs(List<CutOff> cutOffs, List<Trip> trips, Risks risks) {
        Map<Line, List<Integer>> tripsByLine = new LinkedHashMap<>();
        IntStream.range(0, cutOffs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        trip -> -cutOffs.get(trip).chance().value()))
                .forEach(trip -> tripsByLine
                        .computeIfAbsent(line(cutOffs.get(trip), risks), any -> new ArrayList<>())
                        .add(trip));
        Section section = new Section("Chance that every route is closed");
        tripsByLine.forEach((line, some) -> {
            String names = some.size() == trips.size()
                    ? "Each of the " + trips.size() + " trips"
                    : Words.list(some.stream()
                            .map(trip -> PlaceNames.trip(trips, trip))
                            .toList());
            String token = some.size() == 1 ? PlaceNames.originPin(trips, some.get(0)) : line.token();
            String title = (trips.size() == 1 ? "" : names + ": ") + line.title();
            section.add(new Line(token, line.kind(), title, line.detail(), line.links()));
        });
        return section;
    }

    private static Line line(CutOff cutOff, Risks risks) {
        List<CutOff.Decider> deciders =
                cutOff.deciders().stream().limit(MAX_DECIDERS).toList();
        String detail = cutOff.chance().equals(Estimate.exactly(0)) ? "There is a route that cannot close." : "";
        if (!deciders.isEmpty()) {
            detail = deciders.stream()
                    .map(each -> PlaceNames.cause(risks, each.causeId(), each.causeName()))
                    .sorted()
                    .collect(Collectors.joining("; ", "Decided by ", "."));
        }
        List<String> links = deciders.stream()
                .flatMap(each -> risks.findCause(each.causeId()).stream().boxed())
                .sorted()
                .flatMap(cause -> PlaceNames.linksOf(risks, cause).stream())
                .toList();
        return new Line(
                "A",
                Line.Kind.ORIGIN,
                Figures.chance(cutOff.chance()),
                (detail + CutOffText.warning(cutOff)).strip(),
                links);
    }
}
