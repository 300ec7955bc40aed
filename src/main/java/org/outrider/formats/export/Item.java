package org.outrider.formats.export;

import java.util.List;
import java.util.Locale;
import org.outrider.engine.Estimate;
import org.outrider.network.LatLon;

/**
 * One thing in a result: a row of the CSV file, and a feature of the map files if it has a shape.
 *
 * @param number counts from 1 within its kind and trip; 0 where there is only one
 * @param trip the trip's name, or empty if the item serves all of them
 * @param shape one point, a line, or nothing
 */
record Item(
        Kind kind,
        int number,
        String trip,
        String name,
        Estimate chance,
        Estimate minutes,
        List<String> links,
        List<LatLon> shape) {

    /** Stands for a figure that an item does not have. */
    static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    static final List<String> FIELDS =
            List.of("kind", "number", "trip", "name", "chance", "chance_margin", "minutes", "minutes_margin", "links");

    enum Kind {
        SUMMARY,
        SENSOR,
        PROBE,
        /** A road on a probe's route whose report changes what the fleet does. */
        CHECKPOINT,
        /** A route that an order may send a later probe on, when probes go one by one. */
        PROBE_ROUTE,
        ORDER,
        ORIGIN,
        DESTINATION,
        USUAL_ROUTE,
        ROUTE,
        INSTRUCTION,
        /** A trip's chance of having no way at all. */
        CUT_OFF,
        /** The share of those days on which the reports say so before anyone leaves. */
        CUT_OFF_WARNING,
        /** Where the route of the same number may be found closed. */
        TURN_BACK,
        /** The way back and on from the place in the row before. */
        NEXT_WAY,
        DEPOT;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** In the order of {@link #FIELDS}. A figure that the item lacks is NaN. */
    List<Object> values() {
        return List.of(
                kind.id(),
                number == 0 ? (Object) Double.NaN : (Object) number,
                trip,
                name,
                chance.value(),
                chance.marginOfError(),
                minutes.value(),
                minutes.marginOfError(),
                String.join("|", links));
    }
}
