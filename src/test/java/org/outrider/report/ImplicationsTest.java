package org.outrider.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Driving;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Sensitivity;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.formats.json.ResultJson;
import org.outrider.network.Access;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/** From A to B, a high road takes 20, and the riverside 10 unless it is flooded. A weir lies on a dead end. */
class ImplicationsTest {
    private static final Driving TURN_BACK = Driving.FIXED_ROUTES.withModel(Driving.Model.TURN_BACK);

    private static Problem valley(double accuracy) {
        List<Node> nodes = List.of(new Node("A", null, false), new Node("B", null, false), new Node("W", null, false));
        List<Link> links =
                List.of(Link.plain("high", 0, 1, 20), Link.plain("riverside", 0, 1, 10), Link.plain("weir", 0, 2, 1));
        Risks.Builder risks = Risks.builder(new Network(nodes, links, List.of()));
        for (int link : new int[] {1, 2}) {
            String id = links.get(link).id();
            double minutes = links.get(link).minutes();
            risks.assign(
                    link,
                    risks.addCause(new Cause(id, id, List.of("dry", "flooded"), List.of(0.5, 0.5))),
                    List.of(Cost.of(minutes), new Cost(minutes, 30, true)));
        }
        List<Double> rarely = List.of(0.9, 0.1);
        List<Double> mostly = List.of(0.1, 0.9);
        return new Problem(
                risks.build()
                        .withScenarios(List.of(
                                new Scenario("small flood", 0.8, Map.of("riverside", rarely, "weir", rarely)),
                                new Scenario("large flood", 0.2, Map.of("riverside", mostly, "weir", mostly)))),
                List.of(Trip.of(new Place.AtNode("A"), new Place.AtNode("B"), 1)),
                Access.DEFAULT,
                Driving.FIXED_ROUTES,
                accuracy);
    }

    private static Summary watch(String link, Problem problem) {
        Question question = new Question.GivenSensors(List.of(link));
        Result result = Engine.solve(problem, question, Settings.defaults(), Monitor.NONE);
        return new Summary(question, result, problem, CostUnit.MINUTES, Dispatcher::infer);
    }

    private static String reason(Summary summary) {
        return PlanText.of(summary, 0).lines().get(0).detail();
    }

    private static List<String> playbook(Summary summary) {
        return new PlaybookText(summary, 0, 9)
                .instructions(9).lines().stream()
                        .map(line -> line.title() + " " + line.detail())
                        .toList();
    }

    private static Section check(Summary summary, Set<Sensitivity.Varied> varied) {
        return ComparisonText.sensitivity(
                summary,
                Engine.sensitivity(
                        summary.problem(),
                        summary.question(),
                        summary.result().plan(),
                        Settings.defaults(),
                        Monitor.NONE,
                        varied));
    }

    @Test
    void aSensorOffEveryRouteIsAGaugeAndSaysWhatItsReportMeans() {
        // 0.2 × 0.9 / (0.2 × 0.9 + 0.8 × 0.1)
        Summary summary = watch("weir", valley(1));
        assertThat(reason(summary))
                .startsWith("It is a gauge")
                .contains("“flooded”, that alone raises the chance of “large flood” from 20% to 69%, so the fleet");
        assertThat(playbook(summary))
                .anyMatch(line -> line.startsWith("If weir is flooded") && line.contains("from 20% to 69%"))
                .anyMatch(line -> line.startsWith("If weir is dry") && line.contains("“small flood” from 80% to 97%"));
        assertThat(reason(watch("riverside", valley(1)))).doesNotContain("gauge");
    }

    @Test
    void aFallibleSensorImpliesLessAndItsErrorsHaveAPrice() {
        // It says "flooded" in 82% of large floods and 18% of small ones.
        assertThat(reason(watch("weir", valley(0.9)))).contains("from 20% to 53%");
        // It sends 2.6% of trips into the water, at 20 more, and 7.4% round it for nothing, at 10 more.
        Summary summary = watch("riverside", valley(0.9));
        assertThat(ResultJson.of(summary.result()).at("/costOfErrors/value").asDouble())
                .isCloseTo(1.26, within(1e-9));
        assertThat(summary.lead())
                .map(Note::text)
                .contains("This allows for sensors that are wrong 10% of the time."
                        + " The average trip takes 1.3 min more than if they never were.");
        assertThat(playbook(summary))
                .anyMatch(line -> line.startsWith("If riverside is reported flooded"))
                .noneMatch(line -> line.contains("goes against"));
    }

    @Test
    void aLineThatTriesARoadReportedClosedSaysSo() {
        for (Problem problem : List.of(valley(0.52), valley(0.9).withDriving(TURN_BACK))) {
            assertThat(playbook(watch("riverside", problem)))
                    .anyMatch(line ->
                            line.contains("goes against a sensor: it tries riverside even when reported closed"));
        }
    }

    @Test
    void theCheckVariesEachAssumptionAndNamesTheOneThatMattersMost() {
        Section all =
                check(watch("riverside", valley(0.99).withDriving(TURN_BACK)), EnumSet.allOf(Sensitivity.Varied.class));
        assertThat(all.rows())
                .map(row -> row.cells().get(0))
                .contains(
                        "With half the trouble",
                        "If roads fail together less",
                        "With double the time to turn round",
                        "With double the sensor errors");
        assertThat(all.notes().get(0).text()).contains("leans most on the time to turn round");
        assertThat(check(watch("weir", valley(1)), Set.of(Sensitivity.Varied.CHANCES))
                        .notes()
                        .get(0)
                        .text())
                .startsWith("The plan depends on the chances of trouble.");
    }

    @Test
    void theAssumptionsListTheScenariosAndTheAccuracy() {
        assertThat(InputText.scenariosAndAccuracy(valley(1).risks(), 0.9))
                .contains("small flood (80%), large flood (20%)", "right 90% of the time");
    }
}
