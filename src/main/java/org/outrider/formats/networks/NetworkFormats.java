package org.outrider.formats.networks;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.geo.NodeFile;
import org.outrider.formats.gmns.GmnsReader;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Words;
import org.outrider.formats.linktable.LinkTableReader;
import org.outrider.formats.osm.OsmImport;
import org.outrider.formats.tntp.TntpNet;
import org.outrider.network.Access;
import org.outrider.network.DisjointSets;
import org.outrider.network.InputException;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Reads a network in whichever format its content shows it to be. */
public final class NetworkFormats {
    private NetworkFormats() {}

    public static ImportedNetwork read(Source source, ImportOptions options, ImportMonitor monitor) {
        ImportContext job = new ImportContext(options, monitor);
        return source.reading(() -> {
            Risks risks = readByContent(source, options.nodes().map(file -> Source.of(file.path(), file.name())), job);
            describePieces(risks.network(), job);
            job.progress("Done", 1);
            return new ImportedNetwork(risks, job.report());
        });
    }

    private static Risks readByContent(Source source, Optional<Source> nodes, ImportContext job) throws IOException {
        return switch (Content.of(source)) {
            case PBF, XML -> Risks.none(OsmImport.read(source, job));
            case TNTP -> TntpNet.read(source, nodes.map(file -> NodeFile.read(file, "", job)), job);
            case TEXT -> readTable(source, nodes, job);
            case ZIP, FOLDER -> readArchive(source, nodes, job);
            case JSON ->
                throw source.error("JSON cannot be read as a network. From Overpass, export the raw data as XML."
                        + " A study file is imported as a study, and GeoJSON polygons as a hazard layer.");
            default -> throw notANetwork(source);
        };
    }

    private static Risks readTable(Source source, Optional<Source> nodes, ImportContext job) {
        boolean isLinkTable = LinkTableReader.accepts(source, job);
        if (!isLinkTable && GmnsReader.accepts(source, job)) {
            Source nodeTable = nodes.orElseThrow(() -> source.error("The table has no cost column. If it is the"
                    + " link.csv of a GMNS network, give the folder or a zip that holds it and node.csv."));
            return GmnsReader.read(source, nodeTable, Optional.empty(), job);
        }
        // Whoever meant to bring a map is not helped by a list of a table's headings.
        if (!isLinkTable && source.fileName().matches("(?i).*\\.(pbf|osm)(\\.gz|\\.bz2)?")) {
            throw notANetwork(source);
        }
        return LinkTableReader.read(source, nodes.map(file -> NodeFile.read(file, "", job)), job);
    }

    private static Risks readArchive(Source source, Optional<Source> givenNodes, ImportContext job) throws IOException {
        Archive archive = Archive.of(source);
        if (archive.isWorkbook()) {
            return givenNodes.isPresent()
                    ? readTable(source, givenNodes, job)
                    : LinkTableReader.read(source, NodeFile.findSheet(source, job), job);
        }
        if (archive.files().size() == 1) {
            return readByContent(archive.files().get(0).source(), givenNodes, job);
        }
        Risks risks = readSeveral(source, archive, givenNodes, job);
        archive.reportUnread(job);
        return risks;
    }

    private static Risks readSeveral(Source source, Archive archive, Optional<Source> givenNodes, ImportContext job)
            throws IOException {
        Source links = archive.find("links?" + GmnsReader.TABLE)
                .or(() -> archive.find(".*_net\\.(tntp|txt)|.*\\.(osm|pbf)"))
                .or(() -> archive.find("(?!(.*[-_ ])?nodes?\\.).*\\.(csv|tsv|xlsx)"))
                .orElseThrow(() -> notANetwork(source));
        Optional<Source> nodes = givenNodes
                .or(() -> archive.find("nodes?" + GmnsReader.TABLE))
                .or(() -> archive.find(".*[-_ ]nodes?(" + GmnsReader.TABLE + "|\\.tntp)"))
                .or(() -> archive.find("(.*[-_ ])?nodes?\\.geojson"));
        boolean isTable =
                links.fileName().matches("(?i).*" + GmnsReader.TABLE + "(\\.gz)?") && Content.of(links) != Content.TNTP;
        if (isTable
                && GmnsReader.accepts(links, job)
                && (archive.find("config" + GmnsReader.TABLE).isPresent() || !LinkTableReader.accepts(links, job))) {
            return GmnsReader.read(
                    links,
                    nodes.orElseThrow(() -> source.error("A GMNS network needs node.csv beside link.csv.")),
                    Optional.of(archive),
                    job);
        }
        return readByContent(links, nodes, job);
    }

    private static InputException notANetwork(Source source) {
        return source.error("This is not a map or a network. Outrider reads OpenStreetMap files (.pbf, .osm), link"
                + " tables (.csv, .xlsx), TNTP net files, and GMNS as a folder or a zip.");
    }

    /** Small networks are often one-way by design, and stray stubs are normal, so only a real split is a warning. */
    private static void describePieces(Network network, ImportContext job) {
        DisjointSets pieces = new DisjointSets(network.nodeCount());
        List<Link> usable =
                network.links().stream().filter(Access.DEFAULT::allows).toList();
        usable.forEach(link -> pieces.join(link.from(), link.to()));
        Map<Integer, Integer> sizes = new HashMap<>();
        usable.forEach(link -> sizes.merge(pieces.find(link.from()), 1, Integer::sum));
        if (sizes.size() > 1) {
            int outside = usable.size() - Collections.max(sizes.values());
            String sentence = "The roads form " + Words.count(sizes.size(), "separate piece") + ", with "
                    + Words.count(outside, "link") + " outside the largest. No trip can go from one piece to another.";
            if (outside > usable.size() / 20) {
                job.warn(sentence);
            } else {
                job.kept(sentence);
            }
        }
    }
}
