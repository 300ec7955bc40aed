package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.network.InputException;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Writes the files that a test reads. Content is a string, saved as UTF-8, or bytes. */
public abstract class FileTest {
    @TempDir
    protected Path folder;

    /** Writes to a stream. */
    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    protected Path file(String name, Object content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected ImportedNetwork network(Object content) {
        return network(content, ImportOptions.DEFAULT);
    }

    /** The file has no extension, since readers go by content. */
    protected ImportedNetwork network(Object content, ImportOptions options) {
        return NetworkFiles.read(file("net", content), "net", options, ImportMonitor.NONE);
    }

    protected static void assertRefused(ThrowingCallable work, String... parts) {
        assertThatThrownBy(work).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    protected static String said(ImportReport report) {
        return String.join("\n", report.lines());
    }

    /** A line for each link, with all that decides an answer, in no particular order of links. */
    protected static List<String> describe(Risks risks) {
        Network network = risks.network();
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < network.linkCount(); index++) {
            Link link = network.link(index);
            int own = index;
            lines.add(List.of(
                            link.id(),
                            network.node(link.from()),
                            network.node(link.to()),
                            link.minutes(),
                            link.meters(),
                            link.name(),
                            link.roadClass(),
                            link.structure(),
                            link.privateRoad(),
                            link.wayId(),
                            link.bends(),
                            risks.costs(index),
                            Arrays.stream(risks.causesOf(index))
                                    .mapToObj(cause -> List.of(
                                            risks.costs(own, cause),
                                            risks.cause(cause).name(),
                                            risks.cause(cause).stateNames(),
                                            risks.cause(cause).chances(),
                                            risks.linksOf(cause).length))
                                    .toList())
                    .toString());
        }
        lines.addAll(bannedTurns(network));
        return lines.stream().sorted().toList();
    }

    protected static List<String> bannedTurns(Network network) {
        return network.bannedTurns().stream()
                .map(turn -> turn.links().stream()
                        .map(link -> network.link(link).id())
                        .collect(Collectors.joining(">")))
                .toList();
    }

    protected static List<String> linkIds(Network network) {
        return network.links().stream().map(Link::id).toList();
    }

    protected static Link link(ImportedNetwork imported, String id) {
        return imported.network().link(imported.network().getLink(id));
    }

    public static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
    }

    public static byte[] written(Writing writing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static byte[] gzip(Object content) {
        return written(out -> {
            try (GZIPOutputStream packed = new GZIPOutputStream(out)) {
                packed.write(bytes(content));
            }
        });
    }

    /** Takes each file's name and then its content. */
    public static byte[] zip(Object... files) {
        return written(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (int at = 0; at < files.length; at += 2) {
                    ZipEntry entry = new ZipEntry(files[at].toString());
                    entry.setTime(1L << 40);
                    zip.putNextEntry(entry);
                    zip.write(bytes(files[at + 1]));
                }
            }
        });
    }
}
