package org.outrider.classroom;

import java.util.List;
import java.util.Objects;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.studies.StarterStudies;
import org.outrider.study.studies.Study;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Turns drawings into ordinary studies. */
@Service
public class Sketches {
    private static final ImportReport REPORT = new ImportReport(
            "Drawing",
            List.of("The junctions and roads as they were drawn. Each uncertain road is a rule."),
            List.of(),
            List.of(),
            List.of());

    private final StarterStudies starters;
    private final TransactionTemplate transaction;

    Sketches(StarterStudies starters, TransactionTemplate transaction) {
        this.starters = starters;
        this.transaction = transaction;
    }

    /** Refuses a sketch whose trip cannot be driven. */
    public Study save(String name, Sketch sketch) {
        Problem problem = sketch.problem();
        Engine.usualRoutes(problem);
        Inputs inputs = Inputs.of(sketch.rules(), problem.trips(), new Question.BestSensors(1));
        var network = new ImportedNetwork(Risks.none(problem.network()), REPORT);
        return Objects.requireNonNull(transaction.execute(status -> starters.create(name, network, inputs)));
    }
}
