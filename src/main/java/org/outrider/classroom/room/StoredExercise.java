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
            StoredNetwork.write(new ImportedNetwork(exercise.problem().risks(), report), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Exercise restore(String title, byte @Nullable [] network, Networks networks) {
        try {
            Risks risks = network == null
                    ? networks.getExample(Examples.GOTHENBURG).resolve(rules).risks()
                    : StoredNetwork.read(new ByteArrayInputStream(network)).risks();
            return new Exercise(
                    title,
                    new Problem(risks, List.of(trip), access),
                    network == null ? new Exercise.City(rules) : null,
                    tool,
                    count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
