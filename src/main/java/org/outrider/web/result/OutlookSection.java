package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Clearance;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.Trip;
import org.outrider.engine.WorstDays;
import org.outrider.risk.Risks;
import org.outrider.web.map.TripEnd;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** What a plan means for an evacuation: when the last vehicle arrives, the worst days, and who may be cut off. */
public final class OutlookSection extends Div {
    private static final int MAX_CUT_OFFS = 10;
    private static final int MAX_DECIDERS = 4;

    OutlookSection(Summary summary, List<Trip> trips, Risks risks, RouteRows rows) {
        Outlook outlook = summary.result().outlook();
        Figures figures = summary.figures();
        Clearance clearance = outlook.clearance();
        // One trip that waits for no probe arrives when the bars already say.
        if (clearance != null && (trips.size() > 1 || summary.result().probeCount() > 0)) {
            TextTable table = new TextTable();
            table.addRow("Without information", figures.cost(clearance.withoutInformation()));
            table.addRow("With this plan", figures.cost(clearance.withPlan()));
            if (summary.result().probeCount() > 0) {
                table.addRow("Of that, waiting for the reports", figures.cost(clearance.waiting()));
            }
            add(new H3("Until the last vehicle arrives"), table);
            add(Ui.hint(
                    "Expected times. Travel times do not depend on traffic volume, so the queues of a mass evacuation"
                            + " are not modelled. Whatever the aim, each vehicle takes the route with the least expected "
                            + figures.noun() + ", given the reports."));
        }
        add(cutOffs(outlook.cutOffs(), trips, risks, rows));
    }

    /** Sentences to read beside the headline, so that a saving on the road is not taken for a faster evacuation. */
    static List<Paragraph> notes(Summary summary) {
        Outlook outlook = summary.result().outlook();
        Figures figures = summary.figures();
        List<Paragraph> notes = new ArrayList<>();
        WorstDays worst = outlook.worstDays();
        if (worst != null) {
            notes.add(Ui.text(
                    "note good",
                    "On the worst " + Figures.percent(worst.share()) + " of days all vehicles together take "
                            + figures.cost(worst.withPlan()) + ", against " + figures.cost(worst.withoutInformation())
                            + " without information."));
        }
        Clearance clearance = outlook.clearance();
        boolean probes = summary.result().probeCount() > 0;
        if (clearance != null && (probes || outlook.objective().equals(Objective.CLEARANCE_TIME))) {
            Estimate change = clearance.change();
            boolean alike = Math.abs(change.value())
                    <= change.marginOfError() + 1e-9 * clearance.withPlan().value();
            String against = alike
                    ? "about as soon as"
                    : figures.cost(new Estimate(Math.abs(change.value()), change.marginOfError()))
                            + (change.value() > 0 ? " later than" : " sooner than");
            notes.add(Ui.text(
                    "clearance note " + (change.value() > 0 && !alike ? "warning" : "good"),
                    (probes ? "The fleet waits " + figures.cost(clearance.waiting()) + " for the reports. " : "")
                            + "The last vehicle arrives " + against
                            + " if everyone left at once with no information."));
        }
        return notes;
    }

    /** For paper, which has room only for the trip that is likeliest to be cut off. */
    static Optional<Paragraph> worstCutOff(Outlook outlook, List<Trip> trips, Risks risks) {
        return lines(outlook.cutOffs(), trips, risks).stream()
                .findFirst()
                .filter(any -> outlook.cutOffs().stream()
                        .anyMatch(each -> each.chance().value() > 0))
                .map(line -> Ui.text(
                        "note warning",
                        (trips.size() == 1
                                        ? "Chance that every route is closed: "
                                        : "Highest chance that every route is closed. ")
                                + line.title() + ". " + line.detail()));
    }

    /** The trips that are likeliest to find every route closed, with the roads that decide it. */
    public static Div cutOffs(List<CutOff> cutOffs, List<Trip> trips, Risks risks, RouteRows rows) {
        Div section = Ui.div("cut-offs");
        if (cutOffs.isEmpty()) {
            return section;
        }
        section.add(new H3("Chance that every route is closed"));
        List<Component> all = lines(cutOffs, trips, risks).stream()
                .<Component>map(rows::create)
                .toList();
        section.add(all.subList(0, Math.min(MAX_CUT_OFFS, all.size())));
        if (all.size() > MAX_CUT_OFFS) {
            section.add(new Details(
                    "The other trips", new Div(all.stream().skip(MAX_CUT_OFFS).toArray(Component[]::new))));
        }
        return section;
    }

    /** The likeliest first. Trips that fare alike share a line. */
    private static List<Line> lines(List<CutOff> cutOffs, List<Trip> trips, Risks risks) {
        Map<Line, List<Integer>> tripsByLine = new LinkedHashMap<>();
        IntStream.range(0, cutOffs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        trip -> -cutOffs.get(trip).chance().value()))
                .forEach(trip -> tripsByLine
                        .computeIfAbsent(line(cutOffs.get(trip), risks), any -> new ArrayList<>())
                        .add(trip));
        return tripsByLine.entrySet().stream()
                .map(alike -> naming(alike.getKey(), alike.getValue(), trips))
                .toList();
    }

    private static Line naming(Line line, List<Integer> some, List<Trip> trips) {
        String names = some.size() == trips.size()
                ? "Each of the " + trips.size() + " trips"
                : Labels.list(
                        some.stream().map(trip -> Labels.trip(trips, trip)).toList());
        return new Line(
                some.size() == 1 ? TripEnd.originOf(some.get(0)).token(trips) : line.token(),
                line.kind(),
                (trips.size() == 1 ? "" : names + ": ") + line.title(),
                line.detail(),
                line.links());
    }

    private static Line line(CutOff cutOff, Risks risks) {
        List<CutOff.Decider> deciders =
                cutOff.deciders().stream().limit(MAX_DECIDERS).toList();
        String detail = cutOff.chance().equals(Estimate.exactly(0)) ? "There is a route that cannot close." : "";
        if (!deciders.isEmpty()) {
            detail = "Decided by "
                    + deciders.stream()
                            .map(CutOff.Decider::causeName)
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining("; "))
                    + ".";
        }
        return new Line(
                "A",
                "origin",
                Figures.percent(cutOff.chance()),
                detail,
                deciders.stream()
                        .flatMapToInt(decider -> risks.findCause(decider.causeId()).stream())
                        .sorted()
                        .flatMap(cause -> Arrays.stream(risks.linksOf(cause)))
                        .mapToObj(link -> risks.network().link(link).id())
                        .toList());
    }
}
