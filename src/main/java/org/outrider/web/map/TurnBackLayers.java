package org.outrider.web.map;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.Playbook;
import org.outrider.report.TurnBackText;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Marker;

/** Draws the likeliest places where drivers may have to turn back, and their next best ways. */
final class TurnBackLayers {
    private static final int MAX_PLACES = 6;

    private final Drawing drawing;
    private final List<Playbook.TurnBack> shown;

    TurnBackLayers(Drawing drawing, List<Playbook> playbooks) {
        this.drawing = drawing;
        Map<Playbook.TurnBack, Double> chances = new LinkedHashMap<>();
        playbooks.stream()
                .flatMap(playbook -> playbook.routes().stream())
                .forEach(route -> route.turnBacks()
                        .forEach(turn -> chances.merge(
                                turn, route.chance().value() * turn.chance().value(), Double::sum)));
        Map<String, Playbook.TurnBack> byLink = new LinkedHashMap<>();
        chances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(each -> byLink.putIfAbsent(each.getKey().link(), each.getKey()));
        shown = byLink.values().stream().limit(MAX_PLACES).toList();
    }

    /** Each stands at the start of the closed link, which is as far as drivers get. */
    List<Marker> markers(Risks risks) {
        TurnBackText text = new TurnBackText(risks);
        return shown.stream()
                .map(turn -> Marker.of(
                                drawing.along(drawing.shown().getLink(turn.link()), drawing.diagram() ? 0.15 : 0),
                                "turn-back movable",
                                TurnBackText.SYMBOL)
                        .titled(text.place(turn) + " may be closed"))
                .toList();
    }

    List<List<String>> nextWays() {
        return shown.stream()
                .map(Playbook.TurnBack::nextWay)
                .filter(way -> !way.isEmpty())
                .toList();
    }
}
