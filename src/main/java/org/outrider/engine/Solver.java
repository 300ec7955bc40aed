package org.outrider.engine;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.Run;

/** Takes one question through its stages: choosing a plan, pricing it and analysing it. */
final class Solver {
    private final Settings settings;
    private final Monitor monitor;
    private final Run run;
    private final Models models;
    private final Model model;
    private final Planner planner;
    private final @Nullable DissertationPlanner dissertation;

    Solver(Problem problem, Settings settings, Monitor monitor, Run run) {
        this.settings = settings;
        this.monitor = monitor;
        this.run = run;
        monitor.onProgress(new Progress(Progress.Stage.PREPARING, 0, null));
        models = new Models(problem);
        model = models.build();
        planner = new Planner(model, run, monitor);
        dissertation = settings.method() == Method.DISSERTATION ? new DissertationPlanner(model, run, monitor) : null;
    }

    Result answer(Question question) {
        if (question instanceof Question.BestSensors asked) {
            return bestSensors(asked);
        }
        if (question instanceof Question.BestProbes asked) {
            return bestProbes(asked);
        }
        if (question instanceof Question.GivenSensors given) {
            return givenSensors(given.links().stream().distinct().toList());
        }
        Itineraries itineraries = new Itineraries(model, models);
        Choice choice = Choice.ofProbes(
                model,
                ((Question.GivenProbes) question)
                        .probes().stream().map(itineraries::route).toList(),
                false);
        return finish(choice, 0, analyst -> analyst.ofProbes(ProbeLimits.DEFAULT, false));
    }

    private Result bestSensors(Question.BestSensors asked) {
        SensorSites sites = new SensorSites(model, asked.sites());
        Choice choice = dissertation != null
                ? dissertation.bestSensors(sites, asked.count())
                : planner.bestSensors(sites, asked.count(), resolve());
        return finish(
                choice,
                asked.count() + asked.sites().existing().size(),
                analyst -> analyst.ofSensors(sites, asked.count(), true));
    }

    private Result bestProbes(Question.BestProbes asked) {
        Choice choice = dissertation != null
                ? dissertation.bestProbes(asked.count(), ProbeLimits.DEFAULT)
                : planner.bestProbes(asked.count(), ProbeLimits.DEFAULT, resolve());
        return finish(choice, 0, analyst -> analyst.ofProbes(ProbeLimits.DEFAULT, true));
    }

    private Result givenSensors(List<String> links) {
        Choice choice =
                Choice.ofSensors(links, SensorSites.revealedBy(model.roads().risks(), links), false);
        int count = Math.min(Question.MAX_SENSORS, links.size());
        return finish(
                choice, links.size(), analyst -> analyst.ofSensors(new SensorSites(model, Sites.ANY), count, false));
    }

    private Prover.Resolve resolve() {
        return settings.method() == Method.EXACT ? Prover.Resolve.DOGGED : Prover.Resolve.USUAL;
    }

    private Result finish(Choice choice, int sensorCount, Function<Analyst, Analysis> analyse) {
        planner.report(Progress.Stage.PRICING, 0.75, choice);
        Result.Effort effort = dissertation != null ? dissertation.effort(choice) : null;
        Result result = new Appraiser(model, run, planner.prover()).appraise(choice, sensorCount, effort);
        Analysis analysis = null;
        if (settings.analysis() && !run.stopped()) {
            planner.report(Progress.Stage.ANALYSING, 0.85, choice);
            analysis = analyse.apply(new Analyst(model, run, planner, choice, result));
        }
        if (!run.wasCutShort()) {
            return result.finished(Result.Ending.FINISHED, analysis);
        }
        return result.finished(monitor.isCancelled() ? Result.Ending.CANCELLED : Result.Ending.TIME_LIMIT, null);
    }
}
