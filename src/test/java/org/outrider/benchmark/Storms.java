package org.outrider.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.testing.Sketch;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.scenarios.ScenarioTables;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/** Five sensors in cities under a dozen storms, against the listed plans; and with ten times the scenarios. */
final class Storms {
    private Storms() {}

    static void print() {
        Table.head("Case", "Saving against the listed plan's", "Solve", "Analysis", "Solve, ten times the scenarios");
        CityCase.findShared()
                .map(shared -> shared.resolve("city"))
                .ifPresent(folder ->
                        CityCase.readJson(folder.resolve("storm-cases.json")).forEach(each -> print(folder, each)));
    }

    private static void print(Path folder, JsonNode each) {
        Risks roads = CityCase.read(folder.resolve(each.get("network").asText()));
        Path table = folder.resolve(each.get("scenarios").asText());
        Risks risks = new Resolution(
                        roads,
                        ScenarioTables.read(table, table.toString(), roads, ImportOptions.DEFAULT)
                                .rules())
                .risks();
        Problem problem = Sketch.problem(
                risks, each.get("from").asText() + ":" + each.get("to").asText() + ":1");
        Question question = new Question.BestSensors(each.get("count").asInt());
        Timed timed = Timed.median(problem, question, Settings.defaults());
        Result listed = Timed.run(problem, new Question.GivenSensors(CityCase.ids(each.get("sensors"))), Timed.PLAIN)
                .result();
        List<Scenario> many = IntStream.range(0, 10)
                .boxed()
                .flatMap(copy -> risks.scenarios().stream()
                        .map(storm -> new Scenario(storm.name() + " " + copy, storm.chance() / 10, storm.chances())))
                .toList();
        Table.row(
                each.get("network").asText(),
                Table.percent(timed.result().systemSaving() / listed.systemSaving()),
                Table.seconds(timed.seconds()),
                Table.seconds(timed.result().analysis().seconds()),
                Table.seconds(Timed.run(problem.withRisks(risks.withScenarios(many)), question, Timed.PLAIN)
                        .seconds()));
    }
}
