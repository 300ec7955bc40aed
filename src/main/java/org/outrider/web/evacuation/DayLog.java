package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.outrider.engine.Timeline;
import org.outrider.engine.Trip;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** A played day in sentences, in order of time. The browser greys out those that have yet to happen. */
final class DayLog extends Div {
    private static final int MAX_ROWS = 300;
    private static final int MAX_NAMED = 3;

    private final Timeline day;
    private final List<Trip> trips;
    private final Risks risks;

    /** Events that are told in one sentence. */
    private record Occasion(double time, Timeline.Kind kind, int drive) {}

    DayLog(Timeline day, List<Trip> trips, Risks risks, Figures figures) {
        this.day = day;
        this.trips = trips;
        this.risks = risks;
        addClassName("day-log");
        Map<Occasion, List<Timeline.Event>> occasions = new LinkedHashMap<>();
        for (Timeline.Event event : day.events()) {
            boolean fleetLeaves = event.kind() == Timeline.Kind.LEAVES
                    && !day.drives().get(event.drive()).probe();
            occasions
                    .computeIfAbsent(
                            new Occasion(event.time(), event.kind(), fleetLeaves ? -1 : event.drive()),
                            any -> new ArrayList<>())
                    .add(event);
        }
        occasions.entrySet().removeIf(entry -> isRoutine(entry.getKey(), entry.getValue()));
        occasions.entrySet().stream().limit(MAX_ROWS).forEach(entry -> {
            NativeButton row = new NativeButton();
            row.addClassName("row");
            row.setTitle("Go to this moment");
            row.getElement()
                    .setAttribute("data-time", String.valueOf(entry.getKey().time()));
            row.add(
                    Ui.span("when", Figures.fixed(entry.getKey().time(), 1)),
                    Ui.span("row-text", sentence(entry.getKey(), entry.getValue(), figures)));
            add(row);
        });
        if (occasions.size() > MAX_ROWS) {
            add(Ui.hint("Not listed: " + Figures.count(occasions.size() - MAX_ROWS, "later event") + "."));
        }
        if (day.drives().size() > Playback.MAX_MOVERS) {
            add(Ui.hint("The map shows the first " + Playback.MAX_MOVERS + " of "
                    + day.drives().size() + " groups of vehicles."));
        }
    }

    /** A probe that reports from every junction would fill the log with roads that are clear. */
    private boolean isRoutine(Occasion occasion, List<Timeline.Event> events) {
        return occasion.kind() == Timeline.Kind.REPORTS
                && occasion.drive() != Timeline.Event.SENSOR
                && occasion.time() < day.drives().get(occasion.drive()).arrival()
                && events.stream().allMatch(event -> severity(event) == Severity.CLEAR);
    }

    private String sentence(Occasion occasion, List<Timeline.Event> events, Figures figures) {
        Timeline.Event first = events.get(0);
        return switch (occasion.kind()) {
            case LEAVES ->
                occasion.drive() >= 0
                        ? who(first) + " leaves"
                                + (trips.size() == 1
                                        ? ""
                                        : " "
                                                + Labels.trip(
                                                        trips,
                                                        day.drives()
                                                                .get(first.drive())
                                                                .trip()))
                                + "."
                        : "The fleet sends off "
                                + Figures.count(
                                        events.stream()
                                                .mapToLong(event -> day.drives()
                                                        .get(event.drive())
                                                        .vehicles())
                                                .sum(),
                                        "vehicle")
                                + ".";
            case REPORTS ->
                (occasion.drive() == Timeline.Event.SENSOR ? "The sensors report: " : who(first) + " reports: ")
                        + news(events);
            case REROUTES -> who(first) + " changes route, on hearing that " + fact(first) + ".";
            case TURNS_BACK -> who(first) + " turns back, as " + fact(first) + ".";
            case WAITS -> who(first) + " is held up, as " + fact(first) + ".";
            case ARRIVES ->
                who(first) + " arrives, after "
                        + figures.cost(
                                first.time() - day.drives().get(first.drive()).departure()) + " on the road.";
        };
    }

    private String who(Timeline.Event event) {
        Timeline.Drive drive = day.drives().get(event.drive());
        if (drive.probe()) {
            return "Probe " + (event.drive() + 1);
        }
        IntPredicate sameTrip = other ->
                !day.drives().get(other).probe() && day.drives().get(other).trip() == drive.trip();
        boolean batched =
                IntStream.range(0, day.drives().size()).filter(sameTrip).count() > 1;
        long batch = IntStream.rangeClosed(0, event.drive()).filter(sameTrip).count();
        if (trips.size() == 1) {
            return batched ? "Batch " + batch : "The fleet";
        }
        return Labels.trip(trips, drive.trip()) + (batched ? "’s batch " + batch : "");
    }

    private String news(List<Timeline.Event> events) {
        List<Timeline.Event> named = events.stream()
                .filter(event -> events.size() <= MAX_NAMED || severity(event) != Severity.CLEAR)
                .sorted(Comparator.comparing(this::severity))
                .limit(MAX_NAMED)
                .toList();
        long clear = events.stream()
                .filter(event -> severity(event) == Severity.CLEAR && !named.contains(event))
                .count();
        List<String> parts = new ArrayList<>(named.stream().map(this::fact).toList());
        if (events.size() > named.size() + clear) {
            parts.add("trouble at " + (events.size() - named.size() - clear) + " more");
        }
        if (clear > 0) {
            parts.add("all clear at " + Figures.count(clear, parts.isEmpty() ? "place" : "other place"));
        }
        return String.join("; ", parts) + ".";
    }

    private String fact(Timeline.Event event) {
        return risks.cause(risks.findCause(event.causeId()).orElseThrow()).name() + " is "
                + day.states().get(event.causeId());
    }

    private Severity severity(Timeline.Event event) {
        return Severity.of(
                risks, event.causeId(), Objects.requireNonNull(day.states().get(event.causeId())));
    }
}
