package org.outrider.classroom.room;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Tool;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.network.Access;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.study.networks.Networks;

/** The part of an exercise that a room keeps as JSON. The rules are Gothenburg's; any other network has its risks in it. */
record StoredExercise(Trip trip, Access access, Tool tool, int count, List<Rule> rules) {
    static StoredExercise of(Exercise exercise) {
        Exercise.City city = exercise.city();
        return new StoredExercise(
                exercise.trip(),
                exercise.problem().access(),
                exercise.tool(),
                exercise.count(),
                city == null ? List.of() : city.rules());
    }

    static byte @Nullable [] networkOf(Exercise exercise) {
        if (exercise.city() != null) {
            return null;
        }
        var report = new ImportReport("Exercise", List.of(), List.of(), List.of(), List.of());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            StoredNetwork.write(new ImportedNetwork(exercise.problem().risks(), report, exercise.unit()), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Exercise restore(String title, byte @Nullable [] network, Networks networks) {
        try {
            if (network == null) {
                Risks risks =
                        networks.getExample(Examples.GOTHENBURG).resolve(rules).risks();
                return new Exercise(title, problem(risks), CostUnit.MINUTES, new Exercise.City(rules), tool, count);
            }
            ImportedNetwork stored = StoredNetwork.read(new ByteArrayInputStream(network));
            return new Exercise(title, problem(stored.risks()), stored.unit(), null, tool, count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Problem problem(Risks risks) {
        return new Problem(risks, List.of(trip), access);
    }
}
