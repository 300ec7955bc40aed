package org.outrider.engine.search.pool;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;

/**
 * Estimates savings over all journeys, on their meshes. It is quick and a little wrong, so it guides the search and
 * its figures are never shown. Each thread needs its own.
 */
final class PoolScorer {
    private static final int MAX_REMEMBERED = 2000;

    private final FastModel model;
    private final List<Part> parts;
    private final BitSet pooled = new BitSet();
    private final Map<BitSet, Double> remembered = new HashMap<>();
    private final double noise;
    private long overhead;

    private static final class Part {
        private final MeshDraws draws;
        private final DistanceSweep sweep;
        private @Nullable MarginalValues marginals;
        private double @Nullable [] values;
        private double saving;

        Part(MeshDraws draws) {
            this.draws = draws;
            sweep = new DistanceSweep(draws);
        }

        void reveal(BitSet causes) {
            if (sweep.reveal(causes)) {
                saving = sweep.saving();
                values = null;
            }
        }

        double[] values() {
            if (values == null) {
                marginals = marginals == null ? new MarginalValues(draws, sweep) : marginals;
                values = marginals.compute();
            }
            return values;
        }
    }

    PoolScorer(FastModel model, List<MeshDraws> meshDraws) {
        this.model = model;
        parts = meshDraws.stream().map(Part::new).toList();
        meshDraws.forEach(draws -> pooled.or(Sets.of(draws.mesh().causes())));
        noise = 1e-6 * model.usualTotal() + model.negligible();
    }

    double saving(BitSet revealed) {
        overhead += 500;
        if (remembered.size() > MAX_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(Sets.common(revealed, pooled), causes -> {
            double total = 0;
            for (Part part : parts) {
                part.reveal(causes);
                total += part.draws.mesh().journey().vehicles() * part.saving;
            }
            overhead += 100L * parts.size() + pooled.cardinality();
            return total;
        });
    }

    /** By cause, what knowing it adds to knowing the other revealed ones. */
    double[] marginals(BitSet revealed) {
        double[] total = new double[model.graph().causeCount()];
        for (Part part : parts) {
            part.reveal(revealed);
            RouteMesh mesh = part.draws.mesh();
            double[] values = part.values();
            double rounding = 1e-6 * mesh.journey().usualCost();
            for (int slot = 0; slot < values.length; slot++) {
                total[mesh.causes()[slot]] +=
                        values[slot] > rounding ? mesh.journey().vehicles() * values[slot] : 0;
            }
            overhead += 10L * values.length;
        }
        overhead += 1000 + total.length;
        return total;
    }

    /** The causes on pooled routes. Not a copy. */
    BitSet pooled() {
        return pooled;
    }

    /** A difference between savings that may be rounding error. */
    double noise() {
        return noise;
    }

    /** The effort so far, in steps that take about a nanosecond and are the same on every machine. */
    long work() {
        long work = overhead;
        for (Part part : parts) {
            work += part.sweep.work();
        }
        return work;
    }
}
