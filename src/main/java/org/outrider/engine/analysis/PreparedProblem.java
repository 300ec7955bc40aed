package org.outrider.engine.analysis;

import org.outrider.engine.Problem;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.fixedroutes.FixedRoutes;
import org.outrider.engine.driving.turnback.TurnBack;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;

/** A problem in the engine's terms. This is the one place where a driving model is chosen. */
public record PreparedProblem(ProblemGraph places, DrivingModel driving) {
    public static PreparedProblem of(Problem problem) {
        return of(new ProblemGraph(problem));
    }

    public static PreparedProblem of(ProblemGraph places) {
        return new PreparedProblem(
                places,
                switch (places.problem().driving().model()) {
                    case FIXED_ROUTES -> new FixedRoutes(places.build());
                    case TURN_BACK -> new TurnBack(places);
                });
    }

    public FastModel fast() {
        return driving.fast();
    }
}
