package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.network.Adjacency;
import org.outrider.risk.Risks;

/**
 * Nodes and arcs on primitive arrays. An arc's cost is fixed, or follows the state of one cause.
 *
 * <p>"Arc" is the engine's word for an edge of its own graphs, where a link may be copied or merged with others.
 */
public final class Graph {
    private final CauseChances chances;
    private final int nodeCount;
    private final int[] firstArc;
    private final int[] tail;
    private final int[] head;
    private final int[] cause;
    private final double[][] costs;
    private final double[] mean;
    private final double[] best;
    private final double[] worst;
    private final Adjacency incoming;
    private final Adjacency arcsByCause;
    private final int[] causes;

    private Graph(Builder builder, int nodeCount) {
        this.nodeCount = nodeCount;
        chances = builder.chances;
        tail = builder.tail.toArray();
        head = builder.head.toArray();
        cause = builder.cause.toArray();
        costs = builder.costs.toArray(new double[0][]);
        mean = new double[tail.length];
        best = new double[tail.length];
        worst = new double[tail.length];
        firstArc = new int[nodeCount + 1];
        for (int arc = 0; arc < tail.length; arc++) {
            firstArc[tail[arc] + 1]++;
            summarise(arc);
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        incoming = new Adjacency(nodeCount, tail.length, arc -> head[arc]);
        arcsByCause = new Adjacency(chances.causeCount(), tail.length, arc -> cause[arc]);
        Ints present = new Ints();
        for (int each = 0; each < chances.causeCount(); each++) {
            if (arcsByCause.count(each) > 0) {
                present.add(each);
            }
        }
        causes = present.toArray();
    }

    private void summarise(int arc) {
        double least = costs[arc][0];
        double most = least;
        double sum = least;
        if (cause[arc] != Risks.NO_CAUSE) {
            double[] odds = chances.of(cause[arc]);
            least = Double.POSITIVE_INFINITY;
            most = 0;
            sum = 0;
            for (int state = 0; state < odds.length; state++) {
                if (odds[state] > 0) {
                    least = Math.min(least, costs[arc][state]);
                    most = Math.max(most, costs[arc][state]);
                    sum += odds[state] * costs[arc][state];
                }
            }
        }
        best[arc] = least;
        worst[arc] = most;
        mean[arc] = Math.max(least, Math.min(most, sum));
        if (least == most) {
            cause[arc] = Risks.NO_CAUSE;
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int arcCount() {
        return tail.length;
    }

    /** The arcs that leave a node run from {@code firstArc(node)} up to {@code firstArc(node + 1)}. */
    public int firstArc(int node) {
        return firstArc[node];
    }

    public Adjacency incoming() {
        return incoming;
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    /** The cause that the arc's cost depends on, or {@link Risks#NO_CAUSE} if it cannot vary. */
    public int cause(int arc) {
        return cause[arc];
    }

    public double cost(int arc, int state) {
        return cause[arc] == Risks.NO_CAUSE ? mean[arc] : costs[arc][state];
    }

    public double mean(int arc) {
        return mean[arc];
    }

    public double best(int arc) {
        return best[arc];
    }

    public double worst(int arc) {
        return worst[arc];
    }

    /** A fresh array of every arc's mean cost, for the caller to change. */
    public double[] meanCosts() {
        return mean.clone();
    }

    public double meanCost(int[] route) {
        return sum(mean, route);
    }

    /** The number of causes in the whole problem. Every graph of a problem numbers them alike. */
    public int causeCount() {
        return chances.causeCount();
    }

    /** The causes that some arc here depends on, in rising order. Not a copy. */
    public int[] causes() {
        return causes;
    }

    /** The chance of each state of a cause; some may be 0. Not a copy. */
    public double[] chances(int ofCause) {
        return chances.of(ofCause);
    }

    /** The states of a cause whose chance is above 0. */
    public int[] possibleStates(int ofCause) {
        Ints possible = new Ints();
        for (int state = 0; state < chances.of(ofCause).length; state++) {
            if (chances.of(ofCause)[state] > 0) {
                possible.add(state);
            }
        }
        return possible.toArray();
    }

    public CauseChances chances() {
        return chances;
    }

    public Adjacency arcsByCause() {
        return arcsByCause;
    }

    /** Writes the costs of a cause's arcs in one state. */
    public void setState(double[] cost, int ofCause, int state) {
        for (int at = arcsByCause.start(ofCause); at < arcsByCause.end(ofCause); at++) {
            int arc = arcsByCause.item(at);
            cost[arc] = costs[arc][state];
        }
    }

    /** Writes the cost of every uncertain arc, given the state of each cause that has one. */
    public void setStates(double[] cost, int[] states) {
        for (int arc = 0; arc < cause.length; arc++) {
            if (cause[arc] != Risks.NO_CAUSE && states[cause[arc]] >= 0) {
                cost[arc] = costs[arc][states[cause[arc]]];
            }
        }
    }

    /** Writes the expected costs of a cause's arcs, given its chances. */
    public void setExpected(double[] cost, int ofCause, double[] odds) {
        for (int at = arcsByCause.start(ofCause); at < arcsByCause.end(ofCause); at++) {
            int arc = arcsByCause.item(at);
            double sum = 0;
            for (int state = 0; state < odds.length; state++) {
                sum += odds[state] * costs[arc][state];
            }
            cost[arc] = Math.max(best[arc], sum);
        }
    }

    public void setMean(double[] cost, int ofCause) {
        copy(mean, cost, ofCause);
    }

    public void setBest(double[] cost, int ofCause) {
        copy(best, cost, ofCause);
    }

    private void copy(double[] from, double[] to, int ofCause) {
        for (int at = arcsByCause.start(ofCause); at < arcsByCause.end(ofCause); at++) {
            to[arcsByCause.item(at)] = from[arcsByCause.item(at)];
        }
    }

    private void addShifts(int arc, double[] byState) {
        double[] odds = chances.of(cause[arc]);
        for (int state = 0; state < odds.length; state++) {
            byState[state] += odds[state] > 0 ? costs[arc][state] - mean[arc] : 0;
        }
    }

    /** For each cause along a route, how far each of its states moves the route's cost from its mean. */
    public Map<Integer, double[]> shiftsAlong(int[] route) {
        Map<Integer, double[]> shifts = new LinkedHashMap<>();
        for (int arc : route) {
            if (cause[arc] != Risks.NO_CAUSE) {
                addShifts(arc, shifts.computeIfAbsent(cause[arc], each -> new double[chances.of(each).length]));
            }
        }
        return shifts;
    }

    /** E[(μ − c)⁺]: the most that knowing this arc's cost can save one vehicle (δ_max, equation 5.33). */
    public double downside(int arc) {
        double sum = 0;
        if (cause[arc] != Risks.NO_CAUSE) {
            double[] odds = chances.of(cause[arc]);
            for (int state = 0; state < odds.length; state++) {
                sum += odds[state] * Math.max(0, mean[arc] - costs[arc][state]);
            }
        }
        return sum;
    }

    public static double sum(double[] cost, int[] route) {
        double total = 0;
        for (int arc : route) {
            total += cost[arc];
        }
        return total;
    }

    /** A difference between costs of this size that is only rounding error. */
    public static double slack(double cost) {
        return 1e-11 * cost + 1e-13;
    }

    /** Starts a graph with the same causes. */
    public Builder builder() {
        return new Builder(chances);
    }

    /** Takes arcs in order of their tails. */
    public static final class Builder {
        private final CauseChances chances;
        private final Ints tail = new Ints();
        private final Ints head = new Ints();
        private final Ints cause = new Ints();
        private final List<double[]> costs = new ArrayList<>();

        Builder(CauseChances chances) {
            this.chances = chances;
        }

        /** Takes one cost per state of the cause, or a single cost with no cause. */
        void add(int from, int to, int ofCause, double[] costPerState) {
            if (tail.size() > 0 && from < tail.get(tail.size() - 1)) {
                throw new IllegalArgumentException("Arcs must come in order of their tails");
            }
            tail.add(from);
            head.add(to);
            cause.add(ofCause);
            costs.add(costPerState);
        }

        public void addCopy(int from, int to, Graph source, int arc) {
            add(
                    from,
                    to,
                    source.cause[arc],
                    source.cause[arc] == Risks.NO_CAUSE ? new double[] {source.mean[arc]} : source.costs[arc]);
        }

        public Graph build(int nodeCount) {
            return new Graph(this, nodeCount);
        }
    }
}
