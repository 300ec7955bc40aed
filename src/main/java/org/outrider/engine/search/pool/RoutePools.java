package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/** Every journey's pool of routes, and the draws that plans are scored on. */
final class RoutePools {
    /** Edges times draws in the fine scorer, which bounds a scorer's memory to a few times four bytes this many. */
    private static final int MAX_EDGE_DRAWS = 1_500_000;

    private static final int MAX_DRAWS = 1024;
    private static final int MIN_DRAWS = 32;

    private final FastModel model;
    private final RunContext run;
    private final List<RoutePool> pools = new ArrayList<>();
    private List<RouteMesh> meshes = List.of();
    private List<MeshDraws> coarse = List.of();
    private List<MeshDraws> fine = List.of();
    private BitSet causes = new BitSet();
    private int generation;

    RoutePools(FastModel model, RunContext run) {
        this.model = model;
        this.run = run;
        model.journeys().forEach(journey -> pools.add(new RoutePool(model.graph(), journey)));
    }

    /** Adds the routes that win in some draws, under these plans and under plans that know more. */
    void grow(List<BitSet> plans, int draws) {
        int growth = ++generation;
        int batches = pools.size() == 1 ? 4 : 1;
        int each = Math.max(8, (int) (draws / Math.sqrt(pools.size()))) / batches;
        List<List<int[]>> found = run.map(
                pools.size() * batches,
                task -> run.stopped()
                        ? List.of()
                        : new WinningRoutes(model.wideCorridor(task / batches), run.seed("winners", growth, task))
                                .find(plans, each, run));
        meshes = run.map(pools.size(), journey -> {
            found.subList(journey * batches, (journey + 1) * batches)
                    .forEach(routes -> routes.forEach(pools.get(journey)::add));
            return new RouteMesh(pools.get(journey));
        });
        causes = meshes.stream().map(mesh -> Sets.of(mesh.causes())).reduce(new BitSet(), Sets::union);
    }

    /** Makes fresh draws, some share of the usual number. */
    void draw(double share) {
        int size = run.stopped() ? MIN_DRAWS : size(share);
        fine = run.map(meshes.size(), journey -> drawsOn(journey, size, causes));
        coarse = run.map(
                meshes.size(), journey -> drawsOn(meshes.size() + journey, Math.max(MIN_DRAWS, size / 8), causes));
    }

    /** A scorer on more draws than the fine one, for plans made of these plans' causes only. */
    PoolScorer judge(List<BitSet> plans) {
        BitSet drawn = plans.stream().reduce(new BitSet(), Sets::union);
        return new PoolScorer(
                model, run.map(meshes.size(), journey -> drawsOn(2 * meshes.size() + journey, size(4), drawn)));
    }

    private MeshDraws drawsOn(int number, int size, BitSet drawn) {
        return new MeshDraws(
                meshes.get(number % meshes.size()), run.seed("panel", generation, number), size, drawn, run);
    }

    /** Many journeys average out each other's luck, and a few causes have few states to meet. */
    private int size(double share) {
        long edges = meshes.stream().mapToLong(RouteMesh::edgeCount).sum();
        long wanted = Math.min(MAX_EDGE_DRAWS / edges, Math.min(MAX_DRAWS, MIN_DRAWS << Math.min(8, causeCount())));
        return DrawnDays.sizeNear((long) (share * wanted), 2 * MIN_DRAWS, Integer.MAX_VALUE);
    }

    PoolScorer coarse() {
        return new PoolScorer(model, coarse);
    }

    PoolScorer fine() {
        return new PoolScorer(model, fine);
    }

    List<RoutePool> list() {
        return pools;
    }

    /** How many times the pools have grown. */
    int generation() {
        return generation;
    }

    int causeCount() {
        return causes.cardinality();
    }

    BitSet arcs() {
        BitSet arcs = new BitSet();
        pools.forEach(
                pool -> pool.routes().forEach(route -> Arrays.stream(route).forEach(arcs::set)));
        return arcs;
    }
}
