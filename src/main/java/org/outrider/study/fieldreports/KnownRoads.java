package org.outrider.study.fieldreports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Roads;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** A study's risks once its reports are taken in. A later report on the same thing overrides an earlier one. */
public final class KnownRoads {
    private static final String ROAD_PREFIX = "field-report:";

    private final Risks planned;
    private final Map<Integer, Integer> stateByCause = new HashMap<>();
    private final Map<Integer, FieldReport> reportByLink = new HashMap<>();
    private final Map<String, Standing> standings = new HashMap<>();

    /** Whether a report counts. */
    public enum Standing {
        IN_FORCE,
        OVERRIDDEN,
        WITHDRAWN,
        /** The study's rules have changed, and its cause or its state is gone. */
        OBSOLETE
    }

    /** The reports are given with the newest first. */
    public KnownRoads(Risks planned, List<FieldReport> reports) {
        this.planned = planned;
        reports.forEach(report -> standings.put(report.id(), take(report)));
    }

    private Standing take(FieldReport report) {
        if (report.withdrawnAt() != null) {
            return Standing.WITHDRAWN;
        }
        boolean news = false;
        if (report.causeId() == null) {
            for (int link : linksOf(report)) {
                news |= reportByLink.putIfAbsent(link, report) == null;
            }
        } else {
            int cause = planned.findCause(report.causeId()).orElse(Risks.NO_CAUSE);
            int state = cause == Risks.NO_CAUSE
                    ? -1
                    : planned.cause(cause).stateNames().indexOf(report.state());
            if (state < 0) {
                return Standing.OBSOLETE;
            }
            news = stateByCause.putIfAbsent(cause, state) == null;
        }
        return news ? Standing.IN_FORCE : Standing.OVERRIDDEN;
    }

    public Standing standingOf(FieldReport report) {
        return standings.getOrDefault(report.id(), Standing.WITHDRAWN);
    }

    /** The indices of the links that a report is about. */
    public int[] linksOf(FieldReport report) {
        if (report.linkId() == null) {
            return planned.findCause(Objects.requireNonNull(report.causeId())).stream()
                    .flatMap(cause -> Arrays.stream(planned.linksOf(cause)))
                    .toArray();
        }
        Roads roads = planned.network().roads();
        return Arrays.stream(roads.stretchLinks(planned.network().getLink(report.linkId())))
                .flatMap(link -> IntStream.of(link, roads.opposite(link)))
                .filter(link -> link != Roads.NONE)
                .distinct()
                .toArray();
    }

    /** Each reported cause is certain, and each reported road follows a new cause that is. */
    public Risks risks() {
        Risks.Builder builder = Risks.builder(planned.network());
        for (int index = 0; index < planned.causes().size(); index++) {
            builder.addCause(certain(planned.cause(index), stateByCause.get(index)));
            for (int link : planned.linksOf(index)) {
                builder.assign(link, index, planned.costs(link));
            }
        }
        Map<FieldReport, Integer> causes = new HashMap<>();
        new TreeMap<>(reportByLink)
                .forEach((link, report) -> builder.assign(
                        link,
                        causes.computeIfAbsent(
                                report,
                                any -> builder.addCause(new Cause(
                                        ROAD_PREFIX + report.id(),
                                        report.subject(),
                                        List.of(report.state()),
                                        List.of(1.0)))),
                        List.of(reportedCost(link, report))));
        return builder.build();
    }

    /** The time lost comes on top of what the link was expected to cost, so trouble never makes a road look better. */
    private Cost reportedCost(int link, FieldReport report) {
        int cause = planned.causeOf(link);
        List<Double> chances = cause == Risks.NO_CAUSE
                ? List.of(1.0)
                : certain(planned.cause(cause), stateByCause.get(cause)).chances();
        double minutes = 0;
        double delay = Objects.requireNonNull(report.minutesLost());
        for (int state = 0; state < chances.size(); state++) {
            minutes += chances.get(state) * planned.costs(link).get(state).minutes();
            delay += chances.get(state) * planned.costs(link).get(state).delayMinutes();
        }
        return new Cost(
                Math.min(Cost.MAX_MINUTES, minutes),
                Math.min(Cost.MAX_MINUTES, delay),
                report.state().equals(FieldReport.CLOSED));
    }

    private static Cause certain(Cause cause, @Nullable Integer reported) {
        if (reported == null) {
            return cause;
        }
        List<Double> chances = new ArrayList<>(Collections.nCopies(cause.stateCount(), 0.0));
        chances.set(reported, 1.0);
        return new Cause(cause.id(), cause.name(), cause.stateNames(), chances);
    }
}
