package org.outrider.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.raster.DepthChoices;
import org.outrider.formats.raster.DepthOverlay;
import org.outrider.formats.raster.DepthUnit;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.report.Figures;
import org.outrider.risk.Selector;

/**
 * Compares the overlay with RA2CE's. It takes RA2CE's roads as GeoJSON, and then the rasters RP_1.tif and so on, whose
 * greatest depths the roads have as RP1_ma and so on, from the smallest flood.
 */
public final class DepthAgreement {
    private DepthAgreement() {}

    public static void main(String[] files) throws IOException {
        JsonNode roads = new ObjectMapper().readTree(Path.of(files[0]).toFile()).get("features");
        Network network = network(roads);
        List<ImportOptions.NamedFile> rasters = List.of(files).subList(1, files.length).stream()
                .map(file -> new ImportOptions.NamedFile(Path.of(file), file))
                .toList();
        List<Double> years = rasters.stream()
                .map(file -> Double.valueOf(file.name().replaceAll(".*RP_|\\.tif", "")))
                .toList();
        long start = System.nanoTime();
        long busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Selector.Depths depths = (Selector.Depths) DepthOverlay.read(rasters, network, ImportOptions.DEFAULT)
                .toRules(new DepthChoices(List.of(), years, DepthUnit.METRES, 0, false))
                .rules()
                .get(0)
                .roads();
        busy = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - busy;
        System.out.println("The overlay took " + Table.seconds(Timed.since(start)) + ", and "
                + Table.seconds((double) busy / 1e9) + " of its thread's time.");
        Table.head("Flood", "Roads", "Within 1 cm", "Alike in being closed");
        for (int flood = 0; flood < years.size(); flood++) {
            double[] ours = new double[roads.size()];
            for (int at = 0; at < depths.links().size(); at++) {
                ours[network.getLink(depths.links().get(at))] =
                        depths.floods().get(flood).millimeters().get(at) / 1000.0;
            }
            String field = "/properties/RP" + years.get(flood).intValue() + "_ma";
            double[] theirs = IntStream.range(0, ours.length)
                    .mapToDouble(road -> Math.max(0, roads.get(road).at(field).asDouble()))
                    .toArray();
            Table.row(
                    depths.floods().get(flood).name(),
                    Figures.fixed(ours.length, 0),
                    share(IntStream.range(0, ours.length).filter(at -> Math.abs(ours[at] - theirs[at]) <= 0.01), ours),
                    share(
                            IntStream.range(0, ours.length).filter(at -> (ours[at] >= 0.3) == (theirs[at] >= 0.3)),
                            ours));
        }
    }

    private static String share(IntStream some, double[] all) {
        return Figures.fixed(100.0 * (double) some.count() / all.length, 2) + "%";
    }

    /** The overlay needs no junctions, so each road has two nodes of its own. */
    private static Network network(JsonNode roads) {
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (JsonNode road : roads) {
            List<LatLon> line = new ArrayList<>();
            road.at("/geometry/coordinates")
                    .forEach(point -> line.add(
                            new LatLon(point.get(1).asDouble(), point.get(0).asDouble())));
            int from = nodes.size();
            nodes.add(new Node("from " + from, line.remove(0), false));
            nodes.add(new Node("to " + from, line.remove(line.size() - 1), false));
            links.add(new Link(
                    String.valueOf(from),
                    from,
                    from + 1,
                    1,
                    0,
                    "",
                    RoadClass.OTHER,
                    Structure.ROAD,
                    false,
                    Link.NO_WAY,
                    Polyline.of(line)));
        }
        return new Network(nodes, links, List.of());
    }
}
