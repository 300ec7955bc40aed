package org.outrider.formats.networks;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.gmns.GmnsReader;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.NetworkReader;
import org.outrider.formats.io.NetworkReader.Input;
import org.outrider.formats.io.Source;
import org.outrider.formats.linktable.LinkTableReader;
import org.outrider.formats.osm.OsmImport;
import org.outrider.formats.table.Table;
import org.outrider.formats.tntp.TntpNet;
import org.outrider.network.Access;
import org.outrider.network.DisjointSets;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.report.Words;
import org.outrider.risk.Risks;

/** Reads a network in whichever format its content shows it to be. */
public final class NetworkFormats {
    /** The pattern is for the name by which the format's file is found among others. Tables need none. */
    private record Format(NetworkReader reader, String namePattern) {}

    /** Each is asked in turn. Link tables take any table that is left, so that they can say what it lacks. */
    private static final List<Format> ALL = List.of(
            new Format(GmnsReader::read, ""),
            new Format(LinkTableReader::read, ""),
            new Format(OsmImport::read, ".*\\.(osm|pbf)"),
            new Format(TntpNet::read, ".*_net\\.(tntp|txt)"));

    private static final String NONE_OF_THEM = "This is not a map or a network. Outrider reads OpenStreetMap files"
            + " (.pbf, .osm), link tables (.csv, .xlsx), TNTP net files, and GMNS as a folder or a zip.";

    private NetworkFormats() {}

    public static ImportedNetwork read(Source source, ImportOptions options, ImportMonitor monitor) {
        ImportContext job = new ImportContext(options, monitor);
        return source.reading(() -> {
            Optional<Source> nodes = options.nodes().map(file -> Source.of(file.path(), file.name()));
            Risks risks = read(source, nodes, Optional.empty(), job);
            describePieces(risks.network(), job);
            job.progress("Done", 1);
            return job.finish(risks);
        });
    }

    private static Risks read(Source source, Optional<Source> nodes, Optional<Archive> from, ImportContext job)
            throws IOException {
        Content content = Content.of(source);
        boolean isTable = content == Content.TEXT
                || (from.isPresent()
                        && content != Content.TNTP
                        && source.fileName().matches("(?i).*" + Table.ENDING + "(\\.gz)?"));
        if (!isTable && content.isArchive()) {
            Archive archive = Archive.of(source);
            if (!archive.isWorkbook()) {
                return readArchive(source, archive, nodes, job);
            }
            isTable = true;
        }
        for (Format format : ALL) {
            Optional<Risks> risks = format.reader().read(new Input(source, content, isTable, nodes, from), job);
            if (risks.isPresent()) {
                return risks.get();
            }
        }
        throw source.error(
                content == Content.JSON
                        ? "JSON cannot be read as a network. From Overpass, export the raw data as XML."
                                + " A study file is imported as a study, and GeoJSON polygons as a hazard layer."
                        : NONE_OF_THEM);
    }

    private static Risks readArchive(Source source, Archive archive, Optional<Source> givenNodes, ImportContext job)
            throws IOException {
        if (archive.files().size() == 1) {
            return read(archive.files().get(0).source(), givenNodes, Optional.empty(), job);
        }
        Source links = archive.find("links?" + Table.ENDING)
                .or(() -> archive.find(ALL.stream()
                        .map(Format::namePattern)
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.joining("|"))))
                .or(() -> archive.find("(?!(.*[-_ ])?nodes?\\.).*\\.(csv|tsv|xlsx)"))
                .orElseThrow(() -> source.error(NONE_OF_THEM));
        Optional<Source> nodes = givenNodes
                .or(() -> archive.find("nodes?" + Table.ENDING))
                .or(() -> archive.find(".*[-_ ]nodes?(" + Table.ENDING + "|\\.tntp)"))
                .or(() -> archive.find("(.*[-_ ])?nodes?\\.geojson"));
        Risks risks = read(links, nodes, Optional.of(archive), job);
        archive.reportUnread(job);
        return risks;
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
