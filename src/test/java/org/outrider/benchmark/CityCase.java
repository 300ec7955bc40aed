package org.outrider.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.Sketch;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Access;
import org.outrider.network.Place;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;

/**
 * A question about a city.
 *
 * @param listed the plan to beat, if one came with the case
 * @param dense whether every link is uncertain
 */
record CityCase(String name, Supplier<Problem> problem, Question question, Optional<Question> listed, boolean dense) {
    private static final int GRID_SIDE = 94;

    /** The folder of real networks, if the property {@code outrider.shared} names one. */
    static Optional<Path> findShared() {
        return Optional.ofNullable(System.getProperty("outrider.shared"))
                .filter(path -> !path.isBlank())
                .map(Path::of);
    }

    /** The listed cases, or without them the default map and a generated city. */
    static List<CityCase> all() {
        return findShared().map(shared -> listed(shared.resolve("city"))).orElseGet(CityCase::builtIn);
    }

    static Risks read(Path file) {
        return NetworkFiles.read(file, ImportOptions.DEFAULT, ImportMonitor.NONE)
                .risks();
    }

    static Problem onMap(Risks map, Preset preset, String from, String to, int vehicles) {
        Trip trip = Trip.of(Place.parse(from, map.network()), Place.parse(to, map.network()), vehicles);
        return new Problem(new Resolution(map, preset.rules()).risks(), List.of(trip), Access.DEFAULT);
    }

    static Problem gothenburg(Preset preset, int vehicles) {
        return onMap(Examples.GOTHENBURG.read().risks(), preset, "57.7205,11.9350", "57.6830,11.9610", vehicles);
    }

    private static List<CityCase> builtIn() {
        List<CityCase> cases = new ArrayList<>();
        addBoth(cases, "Gothenburg bridges", () -> gothenburg(Preset.BRIDGES, 100), false);
        addBoth(cases, "Gothenburg incidents", () -> gothenburg(Preset.INCIDENTS, 100), true);
        addBoth(
                cases,
                "grid flood",
                () -> Sketch.problem(Grids.withFloods(GRID_SIDE, 3, 1), Grids.across(GRID_SIDE, 100)),
                false);
        addBoth(
                cases,
                "grid incidents",
                () -> Sketch.problem(Grids.withIncidents(GRID_SIDE, 1), Grids.across(GRID_SIDE, 100)),
                true);
        return cases;
    }

    private static void addBoth(List<CityCase> cases, String name, Supplier<Problem> problem, boolean dense) {
        cases.add(new CityCase(name + ", sensors", problem, new Question.BestSensors(10), Optional.empty(), dense));
        cases.add(new CityCase(name + ", probes", problem, new Question.BestProbes(3), Optional.empty(), dense));
    }

    private static List<CityCase> listed(Path folder) {
        List<CityCase> cases = new ArrayList<>();
        readJson(folder.resolve("cases.json")).forEach(each -> cases.add(listed(folder, each)));
        return cases;
    }

    static JsonNode readJson(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CityCase listed(Path folder, JsonNode each) {
        String file = each.get("network").asText();
        String trip = each.get("from").asText() + ":" + each.get("to").asText() + ":"
                + each.get("vehicles").asInt();
        int count = each.get("count").asInt();
        List<Question.Itinerary> probes = new ArrayList<>();
        each.path("probes").forEach(route -> probes.add(new Question.Itinerary(0, ids(route), List.of())));
        return new CityCase(
                file.replace(".csv.gz", "") + ", " + each.get("command").asText(),
                () -> Sketch.problem(read(folder.resolve(file)), trip),
                probes.isEmpty() ? new Question.BestSensors(count) : new Question.BestProbes(count),
                Optional.of(
                        probes.isEmpty()
                                ? new Question.GivenSensors(ids(each.get("sensors")))
                                : new Question.GivenProbes(probes)),
                file.contains("incidents"));
    }

    static List<String> ids(JsonNode array) {
        List<String> ids = new ArrayList<>();
        array.forEach(id -> ids.add(id.asText()));
        return ids;
    }
}
