package org.outrider.formats.osm;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.graphhopper.storage.BaseGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.NetworkReader;
import org.outrider.formats.io.Source;
import org.outrider.network.Access;
import org.outrider.network.BannedTurn;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Structure;
import org.outrider.report.Words;
import org.outrider.risk.Risks;
import org.slf4j.LoggerFactory;

/** Imports the roads of an OSM file, as PBF or XML. */
public final class OsmImport {
    private OsmImport() {}

    public static Optional<Risks> read(NetworkReader.Input input, ImportContext job) throws IOException {
        return input.content() == Content.PBF || input.content() == Content.XML
                ? Optional.of(Risks.none(readMap(input.source(), job)))
                : Optional.empty();
    }

    private static Network readMap(Source source, ImportContext job) throws IOException {
        job.format("OpenStreetMap");
        silenceGraphHopper();
        if (job.options().timeUnit().isPresent()
                || job.options().nodes().isPresent()
                || job.options().crs().isPresent()) {
            job.dropped("The time unit, node table or coordinate system that was given, since a map needs none.");
        }
        CarRules rules = new CarRules();
        Extract extract = new Extract(source, rules, job);
        List<WayPart> runs = WayPart.allOf(extract);
        if (runs.isEmpty()) {
            throw source.error("The map lists roads but not the points along them. The download may have been cut"
                    + " short, or made without the nodes.");
        }
        Path clean = Files.createTempFile("outrider-", ".osm.pbf");
        try (BaseGraph graph = new BaseGraph.Builder(rules.encoding).create()) {
            CleanPbf.write(extract, runs, clean);
            WaySplitter roads =
                    new WaySplitter(source, extract, runs, rules, graph, job.stage("Building the network", 0.55, 0.9));
            roads.read(clean);
            if (roads.links.isEmpty()) {
                throw source.error("The map has no roads that a car can use.");
            }
            Network network = new Network(roads.nodes, roads.links, List.of());
            report(network, job);
            job.progress("Reading turn restrictions", 0.92);
            List<BannedTurn> turns = Restrictions.convert(source, extract.restrictions, roads, network, job);
            return turns.isEmpty() ? network : new Network(roads.nodes, roads.links, turns);
        } finally {
            Files.deleteIfExists(clean);
        }
    }

    /** Its log would reach a command's standard output, and speaks of the renumbered copy rather than the user's file. */
    private static void silenceGraphHopper() {
        if (LoggerFactory.getLogger("com.graphhopper") instanceof Logger logger) {
            logger.setLevel(Level.OFF);
        }
    }

    private static void report(Network network, ImportContext job) {
        job.kept(Words.count(network.linkCount(), "directed link") + " between "
                + Words.count(network.nodeCount(), "node") + ".");
        job.kept("Links on bridges: " + count(network, link -> link.structure() == Structure.BRIDGE)
                + "; in tunnels: " + count(network, link -> link.structure() == Structure.TUNNEL)
                + "; through fords: " + count(network, link -> link.structure() == Structure.FORD) + ".");
        long optional = count(network, link -> !Access.DEFAULT.allows(link));
        if (optional > 0) {
            job.kept(Words.count(optional, "link")
                    + " on tracks, private roads or ferries, used only where a study allows them.");
        }
        if (optional == network.linkCount()) {
            job.warn("The map has only tracks, private roads and ferries. Allow them in the study to find any route.");
        }
        job.assumed(
                "Cars drive at 90% of the speed limit, or at a speed typical of the road's class where the map gives none.");
    }

    private static long count(Network network, Predicate<Link> test) {
        return network.links().stream().filter(test).count();
    }
}
