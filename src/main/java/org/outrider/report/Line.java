package org.outrider.report;

import java.util.List;

/**
 * One entry of a plan, a playbook or a list of routes.
 *
 * @param token the number that it also has on the map or in other lines
 * @param links what to light up when it is chosen
 */
public record Line(String token, Kind kind, String title, String detail, List<String> links) {
    /** What the token stands for. */
    public enum Kind {
        SENSOR,
        PROBE,
        ROUTE,
        TURN_BACK,
        CUT_OFF,
        ORIGIN,
        CHECK
    }

    public Line withoutDetail() {
        return new Line(token, kind, title, "", links);
    }
}
