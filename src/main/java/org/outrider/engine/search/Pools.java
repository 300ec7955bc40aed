package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;

/** Every journey's pool of routes, and the panels of draws that plans are scored on. */
final class Pools {
    /** Edges times draws in the fine panels, which bounds a scorer's memory to a few times four bytes this many. */
    private static final int MAX_LANES = 1_500_000;

    private static final int MAX_DRAWS = 1024;
    private static final int MIN_DRAWS = 32;

    private final Model model;
    private final Run run;
    private final List<RoutePool> pools = new ArrayList<>();
    private List<Mesh> meshes = List.of();
    private List<Panel> coarse = List.of();
    private List<Panel> fine = List.of();
    private BitSet causes = new BitSet();
    private int generation;

    Pools(Model model, Run run) {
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
                        : new Winners(model.wideCorridor(task / batches), run.seed("winners", growth, task))
                                .find(plans, each, run));
        meshes = run.map(pools.size(), journey -> {
            found.subList(journey * batches, (journey + 1) * batches)
                    .forEach(routes -> routes.forEach(pools.get(journey)::add));
            return new Mesh(pools.get(journey));
        });
        causes = meshes.stream().map(mesh -> Sets.of(mesh.causes())).reduce(new BitSet(), Sets::union);
    }

    /** Makes fresh panels, at some share of their usual size. */
    void draw(double share) {
        int size = run.stopped() ? MIN_DRAWS : size(share);
        fine = run.map(meshes.size(), journey -> panel(journey, size, causes));
        coarse = run.map(
                meshes.size(), journey -> panel(meshes.size() + journey, Math.max(MIN_DRAWS, size / 8), causes));
    }

    /** A scorer on more draws than the fine one, for plans made of these plans' causes only. */
    Scorer judge(List<BitSet> plans) {
        BitSet drawn = plans.stream().reduce(new BitSet(), Sets::union);
        return new Scorer(model, run.map(meshes.size(), journey -> panel(2 * meshes.size() + journey, size(4), drawn)));
    }

    private Panel panel(int number, int size, BitSet drawn) {
        return new Panel(
                meshes.get(number % meshes.size()), new Draws(run.seed("panel", generation, number), size), drawn, run);
    }

    /** Many journeys average out each other's luck, and a few causes have few states to meet. */
    private int size(double share) {
        long edges = meshes.stream().mapToLong(Mesh::edgeCount).sum();
        long wanted = Math.min(MAX_LANES / edges, Math.min(MAX_DRAWS, MIN_DRAWS << Math.min(8, causeCount())));
        return Draws.sizeNear((long) (share * wanted), 2 * MIN_DRAWS, Integer.MAX_VALUE);
    }

    Scorer coarse() {
        return new Scorer(model, coarse);
    }

    Scorer fine() {
        return new Scorer(model, fine);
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
