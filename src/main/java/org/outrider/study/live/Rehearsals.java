package org.outrider.study.live;

import java.util.List;
import org.outrider.engine.Problem;
import org.outrider.engine.Rehearsal;
import org.outrider.study.Inputs;
import org.outrider.study.networks.Networks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.studies.Study;
import org.springframework.stereotype.Service;

/** Prepares rehearsals of studies. Nothing is stored, since a study's seed always leads to the same one. */
@Service
public class Rehearsals implements AutoCloseable {
    private final Networks networks;
    private final Permissions permissions;
    private final OnDemandAnswers<Subject, Rehearsal> rehearsals = new OnDemandAnswers<>(6);
    private final OnDemandAnswers<Comparing, List<Rehearsal.Score>> comparisons = new OnDemandAnswers<>(64);

    private record Subject(String networkId, Inputs inputs) {}

    private record Comparing(Subject subject, Rehearsal.Conduct conduct) {}

    Rehearsals(Networks networks, Permissions permissions) {
        this.networks = networks;
        this.permissions = permissions;
    }

    /** Returns at once. Ask again until it is ready, and rather than keeping it, so that it can leave memory. */
    public Pending<Rehearsal> prepare(Study study) {
        permissions.require(study.id(), Permission.READ);
        Inputs inputs = study.inputs();
        // Sensors are among the strategies even when the study asks about probes.
        Problem problem = networks.get(study.networkId()).problem(inputs).withAccuracy(inputs.accuracy());
        return rehearsals.ask(
                new Subject(study.networkId(), inputs),
                monitor -> new Rehearsal(problem, inputs.question(), inputs.settings(), monitor));
    }

    /** Likewise. */
    public Pending<List<Rehearsal.Score>> compare(Study study, Rehearsal.Conduct conduct) {
        Rehearsal rehearsal = prepare(study).value();
        return rehearsal == null
                ? new Pending<>(null, 0)
                : comparisons.ask(
                        new Comparing(new Subject(study.networkId(), study.inputs()), conduct),
                        monitor -> rehearsal.compare(conduct, monitor));
    }

    @Override
    public void close() {
        rehearsals.close();
        comparisons.close();
    }
}
