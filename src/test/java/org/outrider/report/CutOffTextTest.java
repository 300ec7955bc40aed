package org.outrider.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Advice;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Driving;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Playbook;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.testing.Sketch;

class CutOffTextTest {
    @Test
    void aLineOfThePlaybookGivesItsOwnChanceOfFindingNoWay() {
        Problem problem = turningBack("""
                near a b 1@0.8 1+20!@0.2 near
                far a b 5@0.6 5+20!@0.4 far
                """);
        Result result =
                Engine.solve(problem, new Question.GivenSensors(List.of("near")), Settings.defaults(), Monitor.NONE);
        Playbook playbook = result.trips().get(0);
        Instructions instructions = new Instructions(result.plan(), problem.risks(), 1);

        assertThat(playbook.outcomes()).hasSize(2);
        assertThat(playbook.outcomes().get(0).cutOffChance()).isZero();
        assertThat(playbook.outcomes().get(1).cutOffChance()).isCloseTo(0.4, within(1e-9));
        assertThat(instructions.forFleet(playbook, playbook.outcomes().get(1)))
                .endsWith("take route 2. Warning: on 40% of such days no way is left.");
    }

    @Test
    void theRoadThatIsLikelyToCutATripOffIsCheckedBeforeThoseThatSaveTime() {
        Problem problem = turningBack("""
                one a m 1@0.5 9@0.5 one
                two a m 2@0.5 7@0.5 two
                last m b 1@0.6 1+20!@0.4 last
                """);
        Advice advice = Dispatcher.advice(problem, Settings.defaults(), Monitor.NONE);
        OperateText text = new OperateText(problem.risks(), problem.trips(), problem.driving(), CostUnit.MINUTES);

        assertThat(text.causesToCheck(advice))
                .map(cause -> problem.risks().cause(cause).id())
                .containsExactly("last", "one", "two");
    }

    private static Problem turningBack(String links) {
        Problem fixed = Sketch.problem(links, "a:b:10");
        return new Problem(fixed.risks(), fixed.trips(), fixed.access(), Driving.TURN_BACK);
    }
}
