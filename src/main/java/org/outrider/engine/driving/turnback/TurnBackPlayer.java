package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** Drives the probes, and then each journey on the reports that it has when it leaves. */
final class TurnBackPlayer implements PlanPlayer {
    /** So few days are played to the end even after a stop. */
    static final int HASTY_DAYS = 64;

    private static final int MAX_REMEMBERED_DAYS = 1_500_000;
    private static final int STEPS_PER_NODE = 100;
    private static final int STEPS_PER_DRIVE = 600;

    private record Heard(int journey, BitSet causes) {}

    private final Drivers drivers;
    private final FastModel model;
    private final Waits waits;
    private final Days days;
    private final RunContext run;
    private final @Nullable List<BitSet> likelyCauses;
    private final Map<Heard, Outcomes.OfJourney> driven = new ConcurrentHashMap<>();
    private final AtomicLong drives = new AtomicLong();

    /** @param likelyCauses by journey, the only causes whose sensors it heeds; null to cut no corner */
    TurnBackPlayer(Drivers drivers, Waits waits, Days days, RunContext run, @Nullable List<BitSet> likelyCauses) {
        this.drivers = drivers;
        this.waits = waits;
        this.days = days;
        this.run = run;
        this.likelyCauses = likelyCauses;
        model = drivers.model();
    }

    @Override
    public Days days() {
        return days;
    }

    @Override
    public boolean proves() {
        return days.exact()
                && likelyCauses == null
                && IntStream.range(0, model.journeys().size()).allMatch(drivers::drivesBest);
    }

    @Override
    public long work() {
        return STEPS_PER_NODE * drivers.work() + STEPS_PER_DRIVE * drives.get();
    }

    @Override
    public Outcomes play(Deployment plan) {
        drivers.forgetIfFull();
        if ((long) driven.size() * days.size() > MAX_REMEMBERED_DAYS) {
            driven.clear();
        }
        double[] none = new double[days.size()];
        if (plan.probes().routes().isEmpty()) {
            BitSet readings = plan.readings(model.graph().chances());
            return new Outcomes(
                    Reports.of(days, readings),
                    run.map(model.journeys().size(), journey -> withSensors(journey, readings)),
                    none,
                    none,
                    List.of());
        }
        BitSet awaited = Waits.awaited(plan);
        List<ProbeDay> probes = IntStream.range(0, days.size())
                .mapToObj(day -> new ProbeDay(drivers, plan, awaited, days.stored(unlessStopped(day)), null))
                .toList();
        BitSet[] heard = probes.stream()
                .map(day ->
                        Sets.of(day.heard().stream().mapToInt(Integer::intValue).toArray()))
                .toArray(BitSet[]::new);
        BitSet all = Arrays.stream(heard).reduce(awaited, Sets::union);
        BitSet waiting = waits.journeys(plan);
        List<Outcomes.OfJourney> journeys = run.map(
                model.journeys().size(),
                journey -> waiting.get(journey)
                        ? withProbes(journey, awaited, likelyCauses == null ? all : awaited, probes)
                        : withSensors(journey, new BitSet()));
        List<double[]> detours = IntStream.range(0, plan.probes().firstRoutes().size())
                .mapToObj(probe -> detour(probe, probes))
                .toList();
        double[] total = new double[days.size()];
        detours.forEach(detour -> Arrays.setAll(total, day -> total[day] + detour[day]));
        drives.addAndGet(4L * days.size() * detours.size());
        return new Outcomes(new Reports(days, all, heard), journeys, total, none, detours);
    }

    private int unlessStopped(int day) {
        if (days.size() > HASTY_DAYS && day % 16 == 0 && run.stopped() && !proves()) {
            throw new CancellationException();
        }
        return day;
    }

    private Outcomes.OfJourney withSensors(int journey, BitSet sensors) {
        Heard key =
                new Heard(journey, likelyCauses == null ? sensors : Sets.common(sensors, likelyCauses.get(journey)));
        Outcomes.OfJourney known = driven.get(key);
        if (known == null) {
            JourneyDays played = new JourneyDays(drivers.follower(journey, key.causes()), days, sensors, null);
            for (int day = 0; day < days.size(); day++) {
                played.drive(unlessStopped(day), null, 0);
            }
            known = finish(journey, played);
            driven.put(key, known);
        }
        return known;
    }

    private Outcomes.OfJourney withProbes(int journey, BitSet awaited, BitSet heeded, List<ProbeDay> probes) {
        JourneyDays played = new JourneyDays(drivers.follower(journey, heeded), days, awaited, probes);
        for (int day = 0; day < days.size(); day++) {
            Leg needs = waits.needs(journey, awaited, probes.get(unlessStopped(day)));
            played.drive(day, needs, Waits.time(needs, probes.get(day)));
        }
        drives.addAndGet(4L * days.size());
        return finish(journey, played);
    }

    private Outcomes.OfJourney finish(int journey, JourneyDays played) {
        drives.addAndGet(days.size());
        return played.outcomes(model.journey(journey).vehicles());
    }

    /** A probe from a depot would otherwise stay there. Any other is a vehicle of its trip, and counts as those do. */
    private double[] detour(int probe, List<ProbeDay> probes) {
        double[] extra = new double[days.size()];
        Map<Integer, Outcomes.OfJourney> blind = new HashMap<>();
        for (int day = 0; day < extra.length; day++) {
            extra[day] = probes.get(day).time(probe);
            if (!drivers.hasDepot()) {
                Outcomes.OfJourney usual = blind.computeIfAbsent(
                        probes.get(day).route(probe).journey(), journey -> withSensors(journey, new BitSet()));
                extra[day] = usual.hasWay(day) ? extra[day] - usual.real()[day] : Double.NaN;
            }
        }
        double[] figures = days.given(day -> !Double.isNaN(extra[day]), extra);
        // A probe is not credited with beating the followers, or one might be sent for its own sake.
        double luck = Math.min(0, days.mean(figures).value());
        Arrays.setAll(figures, day -> figures[day] - luck);
        return figures;
    }
}
