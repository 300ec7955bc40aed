package org.outrider.formats.tntp;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.report.Figures;
import org.outrider.report.Words;

/** Reads a TNTP trips file. A whole matrix is more than a study holds, so the largest flows are kept. */
public final class TntpTrips {
    /** Files state their total to a few digits only. */
    private static final double TOTAL_TOLERANCE = 1e-3;

    private record Flow(long order, long line, String origin, String destination, double vehicles) {}

    private final Source source;
    private final TntpFile file;
    private final PriorityQueue<Flow> largest =
            new PriorityQueue<>(Comparator.comparingDouble(Flow::vehicles).thenComparingLong(flow -> -flow.order()));
    private String origin = "";
    private double total;
    private long usable;
    private long unusable;

    private TntpTrips(Source source) {
        this.source = source;
        file = new TntpFile(source);
    }

    public static List<Trip> read(Source source, Network network, ImportContext job) throws IOException {
        job.format("TNTP trips");
        TntpTrips trips = new TntpTrips(source);
        trips.file.read(job, trips::addLine);
        trips.report(job);
        return trips.largest.stream()
                .sorted(Comparator.comparingLong(Flow::order))
                .map(flow -> Trip.of(
                        trips.place(flow.origin(), flow, network), trips.place(flow.destination(), flow, network), (int)
                                Math.round(flow.vehicles())))
                .toList();
    }

    private void addLine(long line, String text) {
        String bare = text.strip();
        if (bare.toLowerCase(Locale.ROOT).startsWith("origin")) {
            origin = file.node(bare.substring("origin".length()).strip(), line);
            return;
        }
        if (origin.isEmpty()) {
            throw source.error(line, "A TNTP trips file lists its flows under lines such as \"Origin 1\".");
        }
        for (String pair : bare.split(";", -1)) {
            int colon = pair.indexOf(':');
            if (colon >= 0) {
                add(new Flow(
                        usable,
                        line,
                        origin,
                        file.node(pair.substring(0, colon).strip(), line),
                        file.number(pair.substring(colon + 1).strip(), "flow", line)));
            } else if (!pair.isBlank()) {
                throw source.error(
                        line, Words.quote(pair.strip()) + " is not a zone and its flow, as in \"2 : 100;\".");
            }
        }
    }

    private void add(Flow flow) {
        if (flow.vehicles() > Integer.MAX_VALUE) {
            throw source.error(flow.line(), "The flow to zone " + flow.destination() + " is too large.");
        }
        total += flow.vehicles();
        if (flow.vehicles() < 0.5 || flow.destination().equals(origin)) {
            unusable += flow.vehicles() > 0 ? 1 : 0;
            return;
        }
        usable++;
        largest.add(flow);
        if (largest.size() > Problem.MAX_TRIPS) {
            largest.remove();
        }
    }

    private void report(ImportContext job) {
        double stated = file.findNumber("TOTAL OD FLOW").orElse(total);
        if (Math.abs(total - stated) > TOTAL_TOLERANCE * stated) {
            job.warn("<TOTAL OD FLOW> says " + Figures.significant(stated, 6) + ", but the flows add up to "
                    + Figures.significant(total, 6) + ". The file may be cut short.");
        }
        job.dropped(unusable, "flow", "within one zone, or of less than half a vehicle.");
        if (largest.stream().anyMatch(flow -> flow.vehicles() != Math.rint(flow.vehicles()))) {
            job.assumed("Flows are rounded to whole vehicles.");
        }
        if (usable > largest.size()) {
            double kept = largest.stream().mapToDouble(Flow::vehicles).sum();
            job.warn("A study holds at most " + Problem.MAX_TRIPS + " trips, so only the largest of the "
                    + Words.count(usable, "flow") + " were kept. They carry " + Figures.percent(kept / total)
                    + " of the vehicles.");
        }
    }

    private Place place(String zone, Flow flow, Network network) {
        if (network.findNode(zone).isEmpty()) {
            throw source.error(flow.line(), "The network has no node " + zone + ".");
        }
        return new Place.AtNode(zone);
    }
}
