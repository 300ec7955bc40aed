package org.outrider.engine.playbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An exact playbook: a tree that asks about causes until one route is best. */
public sealed interface Decision {
    /**
     * Take this route.
     *
     * @param weightedCost its expected cost here, times the chance of being here
     * @param stranded the chance of being here and finding no way
     */
    record Take(RouteTally.Use route, boolean crossesClosure, double chance, double weightedCost, double stranded)
            implements Decision {
        /** This and another case in which the same route is taken. */
        public Take plus(Take other) {
            return new Take(
                    route,
                    crossesClosure,
                    chance + other.chance,
                    weightedCost + other.weightedCost,
                    stranded + other.stranded);
        }

        public Take stranding(double chanceOfNoWay) {
            return new Take(route, crossesClosure, chance, weightedCost, chanceOfNoWay);
        }
    }

    /** Look at a cause. */
    record Ask(int cause, List<Answer> answers) implements Decision {}

    /** What to do when the cause is in one of some states. */
    record Answer(BitSet states, Decision next) {}

    /** One line for each leaf. */
    default List<Price.Line> lines() {
        List<Price.Line> lines = new ArrayList<>();
        collect(this, Map.of(), lines);
        return lines;
    }

    private static void collect(Decision decision, Map<Integer, BitSet> conditions, List<Price.Line> lines) {
        if (decision instanceof Take take) {
            lines.add(new Price.Line(conditions, take));
        } else if (decision instanceof Ask ask) {
            for (Answer answer : ask.answers()) {
                Map<Integer, BitSet> longer = new LinkedHashMap<>(conditions);
                longer.put(ask.cause(), answer.states());
                collect(answer.next(), longer, lines);
            }
        }
    }

    /** Adds a state to a question's answers, sharing an earlier answer that gives the same instructions. */
    static void addAnswer(List<Answer> answers, int state, Decision next) {
        for (int at = 0; at < answers.size(); at++) {
            Optional<Decision> merged = merge(answers.get(at).next(), next);
            if (merged.isPresent()) {
                answers.get(at).states().set(state);
                answers.set(at, new Answer(answers.get(at).states(), merged.get()));
                return;
            }
        }
        BitSet states = new BitSet();
        states.set(state);
        answers.add(new Answer(states, next));
    }

    private static Optional<Decision> merge(Decision first, Decision second) {
        if (first instanceof Take a && second instanceof Take b) {
            return a.route().equals(b.route()) && a.crossesClosure() == b.crossesClosure()
                    ? Optional.of(a.plus(b))
                    : Optional.empty();
        }
        if (!(first instanceof Ask a && second instanceof Ask b)
                || a.cause() != b.cause()
                || a.answers().size() != b.answers().size()) {
            return Optional.empty();
        }
        List<Answer> answers = new ArrayList<>();
        for (int at = 0; at < a.answers().size(); at++) {
            Answer mine = a.answers().get(at);
            Answer theirs = b.answers().get(at);
            Optional<Decision> merged =
                    mine.states().equals(theirs.states()) ? merge(mine.next(), theirs.next()) : Optional.empty();
            if (merged.isEmpty()) {
                return Optional.empty();
            }
            answers.add(new Answer(mine.states(), merged.get()));
        }
        return Optional.of(new Ask(a.cause(), answers));
    }
}
