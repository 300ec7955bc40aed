package org.outrider.engine.search;

import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Tree;

/** Every node's mean distance from a journey's origin and to its end. */
record Bearings(double[] fromOrigin, double[] toGo) {
    static Bearings of(Graph graph, Journey journey) {
        double[] cost = graph.meanCosts();
        return new Bearings(
                Tree.forward(graph).grow(cost, journey.origin()).distances(),
                Tree.backward(graph).grow(cost, journey.targets()).distances());
    }

    /** A lower bound on the mean distance between two nodes, by the triangle inequality. */
    double atLeast(int from, int to) {
        return Math.max(0, Math.max(toGo[from] - toGo[to], fromOrigin[to] - fromOrigin[from]));
    }
}
