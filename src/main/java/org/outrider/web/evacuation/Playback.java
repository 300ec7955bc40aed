package org.outrider.web.evacuation;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.outrider.engine.Timeline;
import org.outrider.network.LatLon;
import org.outrider.network.RouteEnds;
import org.outrider.report.CostUnit;
import org.outrider.report.PlaceNames;
import org.outrider.report.Severity;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.StudyMap;

/** Plays a day on a map. The whole day is sent at once, and the browser moves the vehicles. */
@Tag("day-playback")
final class Playback extends Component {
    /** More vehicles than these would hide one another, and slow the browser down. */
    static final int MAX_MOVERS = 150;

    private static final int MAX_CAPTIONS = 5;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final StudyMap map;

    record Day(double end, String unit, List<Mover> movers, List<Mark> marks) {}

    /** @param fixes each a time, a latitude and a longitude */
    record Mover(String label, boolean probe, List<double[]> fixes) {}

    /** @param time when it is first reported or met */
    record Mark(double time, Point at, String className, String symbol, String title, String caption) {}

    Playback(StudyMap map) {
        this.map = map;
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://assets/evacuation/day-playback.js");
    }

    void show(Timeline day, Inputs inputs, Risks risks, CostUnit unit, Component log) {
        Drawing drawing = map.drawing();
        List<Mover> movers = IntStream.range(
                        0, Math.min(MAX_MOVERS, day.drives().size()))
                .filter(index -> !day.drives().get(index).legs().isEmpty())
                .mapToObj(index -> {
                    Timeline.Drive drive = day.drives().get(index);
                    return new Mover(
                            drive.probe() ? "P" + (index + 1) : String.valueOf(drive.vehicles()),
                            drive.probe(),
                            fixes(drive, drawing, map.endsOf(inputs, drive.trip(), drive.probe())));
                })
                .toList();
        double end =
                day.drives().stream().mapToDouble(Timeline.Drive::arrival).max().orElse(0);
        getElement()
                .executeJs(
                        "Promise.all(['leaflet-map', 'day-playback'].map(tag => customElements.whenDefined(tag)))"
                                + ".then(() => this.setDay($0, $1, JSON.parse($2)))",
                        map.leaflet().getElement(),
                        log.getElement(),
                        JSON.valueToTree(new Day(end, unit.suffix(), movers, marks(day, risks, drawing)))
                                .toString());
    }

    private static List<double[]> fixes(Timeline.Drive drive, Drawing drawing, RouteEnds ends) {
        List<double[]> fixes = new ArrayList<>();
        List<Timeline.Leg> legs = drive.legs();
        boolean atOrigin = true;
        for (int index = 0; index < legs.size(); index++) {
            Timeline.Leg leg = legs.get(index);
            boolean returns = leg.backward() && leg.link().equals(legs.get(0).link());
            boolean arrives = index == legs.size() - 1 && !leg.backward();
            List<Point> path = new ArrayList<>(
                    Drawing.points(ends.part(drawing.shown().getLink(leg.link()), atOrigin || returns, arrives)));
            atOrigin = returns;
            if (leg.backward()) {
                Collections.reverse(path);
            }
            if (fixes.isEmpty()) {
                fixes.add(fix(drive.departure(), path.get(0)));
            }
            double[] along = new double[path.size()];
            for (int at = 1; at < along.length; at++) {
                LatLon last =
                        new LatLon(path.get(at - 1).lat(), path.get(at - 1).lon());
                along[at] = along[at - 1]
                        + 1e-6
                        + last.metersTo(
                                new LatLon(path.get(at).lat(), path.get(at).lon()));
            }
            for (int at = 0; at < along.length; at++) {
                fixes.add(fix(
                        leg.entered() + (leg.left() - leg.entered()) * along[at] / along[along.length - 1],
                        path.get(at)));
            }
        }
        return fixes;
    }

    /** Times are rounded down, so that everyone has arrived when the day ends. */
    private static double[] fix(double time, Point at) {
        return new double[] {
            Math.floor(time * 1e4) / 1e4, Math.round(at.lat() * 1e5) / 1e5, Math.round(at.lon() * 1e5) / 1e5
        };
    }

    /** The trouble that some event is about. */
    private static List<Mark> marks(Timeline day, Risks risks, Drawing drawing) {
        Map<String, Double> firstHeard = new LinkedHashMap<>();
        day.events().stream()
                .filter(event -> !event.causeId().isEmpty())
                .forEach(event -> firstHeard.putIfAbsent(event.causeId(), event.time()));
        List<Mark> marks = new ArrayList<>();
        firstHeard.forEach((id, time) -> {
            String state = Objects.requireNonNull(day.states().get(id));
            Severity severity = Severity.of(risks, id, state);
            String words = PlaceNames.cause(risks, id) + ": " + state;
            boolean captioned = severity == Severity.CLOSED
                    && marks.stream().filter(mark -> !mark.caption().isEmpty()).count() < MAX_CAPTIONS;
            if (severity != Severity.CLEAR || time == 0) {
                marks.add(new Mark(
                        time,
                        CauseFinder.site(drawing, CauseFinder.links(risks, id)),
                        severity.className(),
                        severity.symbol(),
                        words,
                        captioned ? words : ""));
            }
        });
        return marks;
    }
}
