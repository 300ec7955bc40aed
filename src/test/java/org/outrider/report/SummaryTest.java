package org.outrider.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.engine.Warning;
import org.outrider.formats.json.Json;
import org.outrider.network.Access;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

class SummaryTest {
    private static final Trip TRIP = Trip.of(new Place.AtNode("A"), new Place.AtNode("B"), 1);

    /** Two roads from A to B: a sure one that takes 20, and a low one that takes this or 100, with even chances. */
    private static Summary solve(double low, Question question) {
        List<Node> nodes = List.of(new Node("A", null, false), new Node("B", null, false));
        Risks.Builder risks = Risks.builder(
                new Network(nodes, List.of(Link.plain("sure", 0, 1, 20), Link.plain("low", 0, 1, low)), List.of()));
        risks.assign(
                1,
                risks.addCause(new Cause("c", "Ford", List.of("dry", "wet"), List.of(0.5, 0.5))),
                List.of(Cost.of(low), Cost.of(100)));
        Problem problem = new Problem(risks.build(), List.of(TRIP), Access.DEFAULT);
        Result result = Engine.solve(problem, question, Settings.defaults(), Monitor.NONE);
        return new Summary(question, result, problem, CostUnit.MINUTES, Dispatcher::infer);
    }

    @Test
    void theHeadlineGivesBothTimesUnlessTheyWouldLookAlike() {
        assertThat(solve(5, new Question.BestSensors(1)).headline())
                .isEqualTo(
                        "1 sensor cuts the expected trip from 20.0 to 12.5 minutes, all that perfect information would save.");
        assertThat(solve(19.996, new Question.BestSensors(1)).headline())
                .startsWith("1 sensor cuts the expected trip of 20.00 by 0.0020 minutes");
    }

    @Test
    void aWarningIsGivenOnceWithOrWithoutItsKind() {
        Summary fresh =
                solve(5, new Question.GivenProbes(List.of(new Question.Itinerary(0, List.of("low"), List.of()))));
        assertThat(fresh.result().warningKinds()).containsExactly(Warning.PROBES_COST_MORE_THAN_THEY_SAVE);
        String json = Json.writeVersioned(fresh.result()).replaceFirst(",\"warningKinds\":\\[.*?]", "");
        Result stored = Json.readVersioned(json, Result.class);
        assertThat(stored.warningKinds()).isEmpty();

        for (Summary summary : List.of(fresh, fresh.withResult(stored))) {
            assertThat(summary.lead())
                    .filteredOn(note -> note.text().contains("Probing costs more than it saves"))
                    .hasSize(1);
        }
    }

    @Test
    void routesBetweenTheSameNodesAreToldApart() {
        assertThat(new PlaybookText(solve(5, new Question.BestSensors(1)), 0, 2)
                        .routes()
                        .lines())
                .map(Line::title)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.startsWith("A → B"));
    }
}
