package org.outrider.engine.analysis;

import org.outrider.engine.Problem;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.fixedroutes.FixedRoutes;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;

/** A problem in the engine's terms. This is the one place where a driving model is chosen. */
public record PreparedProblem(ProblemGraph places, DrivingModel driving) {
    public static PreparedProblem of(Problem problem) {
        ProblemGraph places = new ProblemGraph(problem);
        return new PreparedProblem(places, new FixedRoutes(places.build()));
    }

    public FastModel fast() {
        return driving.fast();
    }
}
