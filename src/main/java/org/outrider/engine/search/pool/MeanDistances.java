package org.outrider.engine.search.pool;

import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathTree;

/** Every node's mean distance from a journey's origin and to its end. */
record MeanDistances(double[] fromOrigin, double[] toGo) {
    static MeanDistances of(Graph graph, Journey journey) {
        double[] cost = graph.meanCosts();
        return new MeanDistances(
                PathTree.forward(graph).grow(cost, journey.origin()).distances(),
                PathTree.backward(graph).grow(cost, journey.targets()).distances());
    }

    /** A lower bound on the mean distance between two nodes, by the triangle inequality. */
    double atLeast(int from, int to) {
        return Math.max(0, Math.max(toGo[from] - toGo[to], fromOrigin[to] - fromOrigin[from]));
    }
}
