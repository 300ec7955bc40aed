package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.io.Limits;

class LimitsTest extends FileTest {
    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(() -> NetworkFiles.read(file, ImportOptions.DEFAULT, ImportMonitor.NONE), "limit of 256 MB");
    }

    @Test
    void aZipIsHeldToTheSizesThatItStates() {
        byte[] zip = zip("a.csv", LinkTableTest.CLEAN);
        int statedSize = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(statedSize, Integer.MAX_VALUE);
        assertRefused(() -> network(zip), "unpacks to more than");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(statedSize, 20);
        assertRefused(() -> network(zip), "damaged");
    }

    @Test
    void deepOrCrowdedArchivesAreRefused() {
        assertThat(network(gzip(zip("a.gz", gzip(LinkTableTest.CLEAN))))
                        .network()
                        .linkCount())
                .isEqualTo(3);
        assertRefused(() -> network(gzip(gzip(gzip(gzip(LinkTableTest.CLEAN))))), "packed more than 3 times");
        assertRefused(
                () -> network(zip("a", zip("b", zip("c", zip("d", LinkTableTest.CLEAN))))), "packed more than 3 times");
        Object[] files = IntStream.rangeClosed(0, Limits.ARCHIVE_ENTRIES)
                .boxed()
                .flatMap(name -> Stream.of(name, ""))
                .toArray();
        assertRefused(() -> network(zip(files)), "limit of 1,000 files");
    }

    @Test
    void deepNestingAndEndlessLinesAreRefused() {
        assertRefused(() -> network("<osm>" + "<a>".repeat(100_000)), "Depth");
        assertRefused(
                () -> HazardLayer.read(
                        file("deep", "{\"coordinates\":" + "[".repeat(100_000)), "deep", ImportOptions.DEFAULT),
                "nested more than 64");
        assertRefused(() -> network(LinkTableTest.CLEAN + "x".repeat(2 * Limits.LINE_CHARS)), "line 7", "longer than");
        assertRefused(() -> network(TntpTest.NET + "1".repeat(2 * Limits.LINE_CHARS)), "line 11", "longer than");
    }

    @Test
    void tooManyLinksAreRefused() {
        String rows = IntStream.rangeClosed(0, Limits.LINKS)
                .mapToObj(id -> id + ",A,B,1\n")
                .collect(Collectors.joining());
        assertRefused(() -> network("id,from,to,cost\n" + rows), "limit of 500,000 links");
    }

    @Test
    void longIdsAreRefusedBeforeTheyFillTheHeap() {
        String padding = "x".repeat(Limits.NAME_CHARS - 10);
        String rows = IntStream.rangeClosed(0, Limits.TEXT_CHARS / padding.length())
                .mapToObj(id -> id + padding + ",A,B,1\n")
                .collect(Collectors.joining());
        assertRefused(() -> network("id,from,to,cost\n" + rows), "limit of 32,000,000 characters");
    }

    @Test
    void xmlResolvesNoEntityOfItsOwn() {
        Path secret = file("secret.txt", "Secret Street");
        String doctype = "<!DOCTYPE x [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]>";
        String kml = doctype + HazardLayerTest.kml(HazardLayerTest.WEST).replace("Deep", "&name;");
        assertRefused(
                () -> HazardLayer.read(file("kml", kml), "kml", ImportOptions.DEFAULT), "Undeclared general entity");
        String map = OsmSketch.town().raw("<note>&name;</note>").xml().replace("<osm ", doctype + "<osm ");
        assertRefused(() -> network(map), "Undeclared general entity");
    }

    @Test
    void aZipEntryCannotLeaveItsFolderSinceNothingIsExtracted() {
        Path outside = folder.resolve("outside.csv");
        for (String name : new String[] {"../outside.csv", outside.toString()}) {
            Path zip = file("inner/a.zip", zip(name, LinkTableTest.CLEAN));
            assertThat(NetworkFiles.read(zip, ImportOptions.DEFAULT, ImportMonitor.NONE)
                            .network()
                            .linkCount())
                    .isEqualTo(3);
            assertThat(outside).doesNotExist();
        }
    }
}
