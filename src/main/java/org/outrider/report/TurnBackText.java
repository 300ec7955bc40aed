package org.outrider.report;

import java.util.List;
import java.util.stream.Stream;
import org.outrider.engine.Playbook;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Where drivers may find a route closed, and what they do then. */
public record TurnBackText(Risks risks) {
    /** Marks such a place, in a list and on the map. */
    public static final String SYMBOL = "↶";

    /** Less than this is not worth telling a driver to go back. */
    private static final double SHORT_METERS = 50;

    public String place(Playbook.TurnBack turn) {
        return PlaceNames.cause(risks, turn.causeId(), turn.causeName());
    }

    /** The subject is what the route is called. The line lights up the way back and the way on. */
    public Line line(String subject, List<String> route, Playbook.TurnBack turn) {
        return new Line(
                SYMBOL,
                Line.Kind.TURN_BACK,
                subject + " may be closed at " + place(turn),
                "Drivers turn back there " + Figures.chance(turn.chance()) + " of the time. " + next(route, turn),
                Stream.of(List.of(turn.link()), turn.back(), turn.nextWay())
                        .flatMap(List::stream)
                        .toList());
    }

    private String next(List<String> route, Playbook.TurnBack turn) {
        return turn.nextWay().isEmpty()
                ? "Most often no other way is then left."
                : back(turn) + "The next best way is " + RouteNames.instead(risks.network(), turn.nextWay(), route)
                        + ".";
    }

    private String back(Playbook.TurnBack turn) {
        Network network = risks.network();
        double meters = turn.back().stream()
                .mapToDouble(id -> network.link(network.getLink(id)).meters())
                .sum();
        return meters < SHORT_METERS ? "" : "They drive back " + Figures.fixed(meters, -1) + " m. ";
    }
}
