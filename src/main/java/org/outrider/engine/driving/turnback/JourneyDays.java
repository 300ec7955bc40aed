package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.DriveEvents;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.Route;

/** One journey's drives on some days, under one plan. */
final class JourneyDays implements DriveEvents {
    private final Driver driver;
    private final Days days;
    private final @Nullable List<ProbeDay> probes;
    private final Leg[] first;
    private final Leg[] needed;
    private final double[] waits;
    private final double[] times;
    private final BitSet awaited;

    /**
     * @param awaited the causes that a playbook may name
     * @param probes by day; null if its reports come from sensors
     */
    JourneyDays(Driver driver, Days days, BitSet awaited, @Nullable List<ProbeDay> probes) {
        this.driver = driver;
        this.days = days;
        this.awaited = awaited;
        first = new Leg[days.size()];
        needed = new Leg[days.size()];
        waits = new double[days.size()];
        times = new double[days.size()];
        this.probes = probes;
    }

    private Day reports(int day) {
        return probes == null ? days.stored(day) : probes.get(day).by(waits[day]);
    }

    /** @param needs what it waited for; null if it heard everything at once */
    void drive(int day, @Nullable Leg needs, double wait) {
        waits[day] = wait;
        Day heard = reports(day);
        first[day] = driver.depart(heard);
        needed[day] = needs == null ? first[day] : needs;
        times[day] = wait + driver.drive(first[day], days.stored(day), heard, null);
    }

    Outcomes.OfJourney outcomes(int vehicles) {
        double[] expected = days.given(this::hasWay, times);
        double[] real = new double[times.length];
        Arrays.setAll(real, day -> hasWay(day) ? times[day] : expected[day]);
        return new Outcomes.OfJourney(
                vehicles, Arrays.stream(first).map(Leg::route).toArray(Route[]::new), real, expected, real, this);
    }

    @Override
    public boolean hasWay(int day) {
        return !Double.isNaN(times[day]);
    }

    @Override
    public double waited(int day) {
        return waits[day];
    }

    /** They cover every awaited cause on the route, so no line that they make can lead over a reported closure. */
    @Override
    public @Nullable Map<Integer, Integer> conditions(int day) {
        Map<Integer, Integer> conditions =
                new LinkedHashMap<>(needed[day].known().reports());
        first[day].known().reports().forEach((cause, state) -> {
            if (state != Day.UNKNOWN
                    && awaited.get(cause)
                    && first[day].route().sights().get(cause)) {
                conditions.put(cause, state);
            }
        });
        return conditions.containsValue(Day.UNKNOWN) ? null : conditions;
    }

    @Override
    public @Nullable Turn firstTurn(int day) {
        return driver.firstTurn(first[day], days.stored(day), reports(day));
    }
}
