package org.outrider.study.live;

import java.util.List;
import org.outrider.engine.Advice;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.Situation;
import org.outrider.study.Inputs;
import org.outrider.study.fieldreports.FieldReport;
import org.outrider.study.fieldreports.FieldReports;
import org.outrider.study.fieldreports.KnownRoads;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.springframework.stereotype.Service;

/** Says what to do during an event, given a study and its {@link FieldReports}. */
@Service
public class Operations implements AutoCloseable {
    private static final double ADVICE_SECONDS = 20;

    private final Studies studies;

    private final FieldReports reports;
    private final OnDemandAnswers<Moment, Advice> advice = new OnDemandAnswers<>(32);

    /**
     * All that an answer depends on.
     *
     * @param reports the newest first
     */
    public record Moment(Study study, List<FieldReport> reports) {}

    Operations(Studies studies, FieldReports reports) {
        this.studies = studies;

        this.reports = reports;
    }

    public Moment now(String studyId) {
        return new Moment(studies.get(studyId), reports.list(studyId));
    }

    public KnownRoads knownRoads(Moment moment) {
        return reports.knownRoads(moment.study(), moment.reports());
    }

    public Situation situation(Moment moment) {
        return Dispatcher.situation(problem(moment, knownRoads(moment)));
    }

    /** Returns at once. Ask again until it is ready. */
    public Pending<Advice> advice(Moment moment) {
        KnownRoads known = knownRoads(moment);
        Settings settings = moment.study().inputs().settings().withTimeLimitSeconds(ADVICE_SECONDS);
        return advice.ask(moment, monitor -> Dispatcher.advice(problem(moment, known), settings, monitor));
    }

    private static Problem problem(Moment moment, KnownRoads known) {
        Inputs inputs = moment.study().inputs();
        return inputs.problem(known.risks());
    }

    @Override
    public void close() {
        advice.close();
    }
}
