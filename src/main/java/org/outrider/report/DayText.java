package org.outrider.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Timeline;
import org.outrider.engine.Trip;
import org.outrider.risk.Risks;

/**
 * One day of a rehearsal in sentences.
 *
 * @param fromDepot whether the probes start from one
 */
public record DayText(Timeline day, Risks risks, List<Trip> trips, boolean fromDepot, CostUnit unit) {
    private static final int MAX_NAMED = 3;

    /** Events that are told in one sentence. The drive is −1 for the sensors, and for all of a fleet that leaves. */
    public record Occasion(double time, Timeline.Kind kind, int drive) {}

    public String headline() {
        long stuck = vehicles(day, true);
        String last = " arrives after " + unit.number(day.clearance()) + unit.longSuffix() + ".";
        if (stuck == 0) {
            return "On this day the last vehicle" + last;
        }
        return vehicles(day, false) == 0
                ? "On this day the fleet is cut off: every route is closed."
                : "On this day " + Words.count(stuck, "vehicle") + (stuck == 1 ? " is" : " are")
                        + " cut off. The last of the others" + last;
    }

    /** Compares with the same day without information, which is null if this is that day. */
    public String totals(@Nullable Timeline blind) {
        if (vehicles(day, false) == 0) {
            return search(
                            day,
                            "Drivers set out, and give up after ",
                            "Nobody is sent, since the reports show it in time.")
                    + (blind == null
                            ? ""
                            : search(blind, " With no information they would set out, and give up after ", ""));
        }
        double fleet = lastOf(day, false);
        return (fleet < day.clearance() ? "That is a probe: the fleet is in after " + unit.cost(fleet) + ". " : "")
                + "The total " + unit.noun() + " on the road"
                + (vehicles(day, true) == 0 ? "" : ", of those who arrive,") + " is " + unit.number(day.totalCost())
                + unit.longSuffix() + "."
                + (blind == null
                        ? ""
                        : " With no information it would be " + unit.number(blind.totalCost())
                                + ", and the last vehicle would arrive after " + unit.number(blind.clearance()) + ".");
    }

    /** How long a fleet that is cut off looks for a way, if it leaves at all. */
    private String search(Timeline played, String opening, String stayed) {
        boolean left = played.drives().stream().anyMatch(drive -> !drive.probe() && !staysPut(drive));
        return left ? opening + unit.cost(lastOf(played, true)) + "." : stayed;
    }

    private static Stream<Timeline.Drive> followers(Timeline played, boolean cutOff) {
        return played.drives().stream().filter(drive -> !drive.probe() && drive.cutOff() == cutOff);
    }

    private static long vehicles(Timeline played, boolean cutOff) {
        return followers(played, cutOff).mapToLong(Timeline.Drive::vehicles).sum();
    }

    private static double lastOf(Timeline played, boolean cutOff) {
        return followers(played, cutOff)
                .mapToDouble(Timeline.Drive::arrival)
                .max()
                .orElse(0);
    }

    private static boolean staysPut(Timeline.Drive drive) {
        return drive.cutOff() && drive.legs().isEmpty() && drive.arrival() == drive.departure();
    }

    /** In order of time. */
    public Map<Occasion, String> log() {
        Map<Occasion, List<Timeline.Event>> occasions = new LinkedHashMap<>();
        for (Timeline.Event event : day.events()) {
            if (event.kind() == Timeline.Kind.LEAVES && staysPut(drive(event))) {
                continue;
            }
            int drive = event.kind() == Timeline.Kind.LEAVES && !drive(event).probe() ? -1 : event.drive();
            occasions
                    .computeIfAbsent(new Occasion(event.time(), event.kind(), drive), any -> new ArrayList<>())
                    .add(event);
        }
        Map<Occasion, String> log = new LinkedHashMap<>();
        occasions.entrySet().removeIf(entry -> isRoutine(entry.getValue()));
        occasions.forEach((occasion, events) -> log.put(occasion, sentence(events)));
        return log;
    }

    /** A probe that reports from every junction would fill the log with clear roads that nobody is waiting to hear of. */
    private boolean isRoutine(List<Timeline.Event> events) {
        Timeline.Event first = events.get(0);
        return first.kind() == Timeline.Kind.REPORTS
                && first.drive() != Timeline.Event.SENSOR
                && first.time() < drive(first).arrival()
                && day.drives().stream()
                        .noneMatch(
                                drive -> !drive.probe() && drive.departure() > 0 && drive.departure() == first.time())
                && events.stream().allMatch(event -> severity(event) == Severity.CLEAR);
    }

    private String sentence(List<Timeline.Event> events) {
        Timeline.Event first = events.get(0);
        return switch (first.kind()) {
                    case LEAVES -> leaving(events);
                    case REPORTS ->
                        (first.drive() == Timeline.Event.SENSOR ? "The sensors report: " : who(first) + " reports: ")
                                + news(events);
                    case REROUTES -> who(first) + " changes route, on hearing that " + fact(first);
                    case TURNS_BACK -> who(first) + " turns back, as " + fact(first);
                    case WAITS -> who(first) + " is held up, as " + fact(first);
                    case CUT_OFF ->
                        who(first)
                                + (staysPut(drive(first))
                                        ? " is cut off, and is not sent"
                                        : " is cut off: it has no way left, and stops");
                    case ARRIVES ->
                        who(first)
                                + (drive(first).probe() && fromDepot
                                        ? " has made its last report, after "
                                        : " arrives, after ")
                                + unit.cost(first.time() - drive(first).departure()) + " on the road";
                }
                + ".";
    }

    private String leaving(List<Timeline.Event> events) {
        Timeline.Drive first = drive(events.get(0));
        if (first.probe()) {
            return who(events.get(0)) + " leaves"
                    + (fromDepot ? " the depot" : trips.size() == 1 ? "" : " " + PlaceNames.trip(trips, first.trip()));
        }
        long vehicles =
                events.stream().mapToLong(event -> drive(event).vehicles()).sum();
        return "The fleet sends off " + Words.count(vehicles, "vehicle");
    }

    private String who(Timeline.Event event) {
        Timeline.Drive drive = drive(event);
        if (drive.probe()) {
            return "Probe " + (event.drive() + 1);
        }
        Predicate<Timeline.Drive> sameTrip = other -> !other.probe() && other.trip() == drive.trip();
        boolean batched = day.drives().stream().filter(sameTrip).count() > 1;
        long batch =
                1 + day.drives().stream().limit(event.drive()).filter(sameTrip).count();
        if (trips.size() == 1) {
            return batched ? "Batch " + batch : "The fleet";
        }
        return PlaceNames.trip(trips, drive.trip()) + (batched ? "’s batch " + batch : "");
    }

    private String news(List<Timeline.Event> events) {
        List<Timeline.Event> told = events.stream()
                .filter(event -> events.size() <= MAX_NAMED || severity(event) != Severity.CLEAR)
                .sorted(Comparator.comparing(this::severity))
                .toList();
        List<String> parts =
                new ArrayList<>(told.stream().limit(MAX_NAMED).map(this::fact).toList());
        if (told.size() > MAX_NAMED) {
            parts.add("trouble at " + (told.size() - MAX_NAMED) + " more");
        }
        if (events.size() > told.size()) {
            parts.add("all clear at "
                    + Words.count(events.size() - told.size(), told.isEmpty() ? "place" : "other place"));
        }
        return String.join("; ", parts);
    }

    private Timeline.Drive drive(Timeline.Event event) {
        return day.drives().get(event.drive());
    }

    private String fact(Timeline.Event event) {
        return PlaceNames.cause(risks, event.causeId()) + " is " + day.states().get(event.causeId());
    }

    private Severity severity(Timeline.Event event) {
        return Severity.of(
                risks, event.causeId(), Objects.requireNonNull(day.states().get(event.causeId())));
    }
}
