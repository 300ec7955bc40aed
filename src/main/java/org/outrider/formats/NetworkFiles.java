package org.outrider.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.Import;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Words;
import org.outrider.formats.linktable.LinkTableReader;
import org.outrider.formats.osm.OsmImport;
import org.outrider.network.Access;
import org.outrider.network.DisjointSets;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/**
 * Reads a network from any supported file, going by its content and never by its name.
 *
 * <p>Whatever is wrong with a file, from being missing to being cut short, ends in an {@link InputException}.
 */
public final class NetworkFiles {
    private NetworkFiles() {}

    public static ImportedNetwork read(Path file, ImportOptions options, ImportMonitor monitor) {
        return read(file, file.toString(), options, monitor);
    }

    /** Calls the file by another name in messages, as for an upload. */
    public static ImportedNetwork read(Path file, String displayName, ImportOptions options, ImportMonitor monitor) {
        return read(Source.of(file, displayName), options, monitor);
    }

    static ImportedNetwork read(Source source, ImportOptions options, ImportMonitor monitor) {
        Import job = new Import(options, monitor);
        return source.reading(() -> {
            Risks risks = readByContent(source, job);
            describePieces(risks.network(), job);
            job.progress("Done", 1);
            return new ImportedNetwork(risks, job.report());
        });
    }

    private static Risks readByContent(Source source, Import job) throws IOException {
        return switch (Content.of(source)) {
            case PBF, XML -> Risks.none(OsmImport.read(source, job));
            case TEXT -> LinkTableReader.read(source, job);
            default ->
                throw source.error("This is not a map or a network. Outrider reads OpenStreetMap files"
                        + " (.pbf, .osm) and link tables.");
        };
    }

    /** Small networks are often one-way by design, and stray stubs are normal, so only a real split is a warning. */
    private static void describePieces(Network network, Import job) {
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
