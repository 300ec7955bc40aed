package org.outrider.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.hazard.StateTables;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.formats.observed.ObservedTimes;
import org.outrider.formats.osm.PbfSample;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.formats.trips.TripFiles;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.study.file.StudyFiles;
import org.outrider.study.file.StudyFilesTest;

/** Each reader answers damaged input with a result or a refusal. Set {@code outrider.damage.rounds} to try harder. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest extends FileTest {
    private static final int ROUNDS = Integer.getInteger("outrider.damage.rounds", 100);
    private static final Network TOWN = OsmSketch.town().network();
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "99999999999999999999",
            "2147483647",
            "NaN",
            "Infinity",
            "null",
            "true",
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "[]",
            "{}",
            "[[",
            "<",
            "</a>",
            "&x;",
            "%",
            "|",
            "\0",
            "\377\377\377\377",
            "\177\377\377\377");

    private interface Reader {
        void read(Path file) throws IOException;
    }

    private static byte[] damaged(byte[] original, Random random) {
        String text = new String(original, ISO_8859_1);
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(40));
            String odd = ODD.get(random.nextInt(ODD.size()));
            List<MatchResult> words = WORD.matcher(text).results().toList();
            MatchResult word = words.isEmpty() ? null : words.get(random.nextInt(words.size()));
            text = switch (random.nextInt(word == null ? 5 : 10)) {
                case 0 -> text.substring(0, at);
                case 1 -> text.substring(0, at) + text.substring(end);
                case 2 -> text.substring(0, end) + text.substring(at);
                case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                case 4 -> text.substring(0, at) + odd + text.substring(Math.min(text.length(), at + odd.length()));
                case 5, 6 ->
                    text.substring(0, word.start())
                            + words.get(random.nextInt(words.size())).group()
                            + text.substring(word.end());
                default -> text.substring(0, word.start()) + odd + text.substring(word.end());
            };
        }
        return text.getBytes(ISO_8859_1);
    }

    private void survives(Function<Random, byte[]> damage, Reader reader) {
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            try {
                reader.read(file("damaged", damage.apply(new Random(seed * 0x9E3779B97F4A7C15L))));
            } catch (InputException e) {
                refused++;
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .startsWith("damaged")
                        .doesNotContain("Exception", "(null)", "java.");
            } catch (IOException | RuntimeException e) {
                fail("Seed " + seed + " was neither read nor refused.", e);
            }
        }
        assertThat(refused).isPositive();
    }

    private void survivesDamageTo(Object content, Reader reader) {
        survives(random -> damaged(bytes(content), random), reader);
    }

    /** Damage within one file, which the zip's checksums would otherwise catch first. */
    private void survivesDamageInZip(Reader reader, Object... files) {
        survives(
                random -> {
                    Object[] copy = files.clone();
                    int at = 2 * random.nextInt(files.length / 2) + 1;
                    copy[at] = damaged(bytes(copy[at]), random);
                    return zip(copy);
                },
                reader);
    }

    private static void readNetwork(Path file) {
        NetworkFiles.read(file, "damaged", ImportOptions.DEFAULT, ImportMonitor.NONE);
    }

    private static void readHazard(Path file) {
        HazardLayer.read(file, "damaged", ImportOptions.DEFAULT).toRules(TOWN, HazardChoices.DEFAULT);
    }

    private static OsmSketch map() {
        return OsmSketch.town()
                .node(14, "ford=yes")
                .node(43, "barrier=gate,access=private")
                .way(9, "route=ferry,motorcar=yes,duration=00:10,maxspeed=20", 2, 52)
                .restriction("restriction=only_right_turn", 7, "node 12", 1)
                .restriction("restriction=no_u_turn", 2, "way 5", 6);
    }

    @Test
    void maps() {
        survivesDamageTo(map().xml(), DamageTest::readNetwork);
        survivesDamageTo(PbfSample.of(map().xml()), DamageTest::readNetwork);
    }

    @Test
    void linkTables() {
        ImportedNetwork town = map().read();
        survivesDamageTo(LinkTableTest.CLEAN, DamageTest::readNetwork);
        survivesDamageTo(
                written(out ->
                        LinkTableWriter.write(new Resolution(town.risks(), Preset.BRIDGES.rules()).risks(), out)),
                DamageTest::readNetwork);
        survivesDamageInZip(DamageTest::readNetwork, Binaries.xlsxParts(LinkTableTest.CLEAN));
    }

    @Test
    void archives() {
        survivesDamageTo(gzip(LinkTableTest.CLEAN), DamageTest::readNetwork);
        survivesDamageTo(zip("link.csv", GmnsTest.LINKS, "node.csv", GmnsTest.NODES), DamageTest::readNetwork);
    }

    @Test
    void transportFormats() {
        survivesDamageInZip(
                DamageTest::readNetwork,
                "a_net.tntp",
                TntpTest.NET,
                "a_node.tntp",
                "Node X Y ;\n1 1 1 ;\n2 1 2 ;\n3 2 2 ;\n4 2 1 ;");
        survivesDamageInZip(
                DamageTest::readNetwork,
                "link.csv",
                GmnsTest.LINKS,
                "node.csv",
                GmnsTest.NODES,
                "config.csv",
                "long_length,speed,crs\nkm,kph,4326");
        Network zones = network(TntpTest.NET).network();
        survivesDamageTo(TntpTest.TRIPS, file -> TripFiles.read(file, "damaged", zones, ImportOptions.DEFAULT));
    }

    @Test
    void hazardLayers() {
        double[] ring = HazardLayerTest.WEST;
        survivesDamageTo(
                HazardLayerTest.collection(HazardLayerTest.feature("'a':1", ring, ring)), DamageTest::readHazard);
        survivesDamageTo(HazardLayerTest.kml(ring), DamageTest::readHazard);
        double[] projected = HazardLayerTest.mercator(ring);
        survivesDamageInZip(
                DamageTest::readHazard,
                "a.shp",
                Binaries.shp(List.of(List.of(projected, projected))),
                "a.dbf",
                Binaries.dbf("NAME", UTF_8, "x"),
                "a.prj",
                HazardLayerTest.WEB_MERCATOR);
    }

    @Test
    void otherTables() {
        survivesDamageTo(
                "name,origin,destination,vehicles\na,\"1.0,30.002\",52|45,4\na,2,45,4",
                file -> TripFiles.read(file, "damaged", TOWN, ImportOptions.DEFAULT));
        survivesDamageTo(
                "way_id,link_id,speed,count\n4,,50,2\n4,,20,1\n4,,5,1\n,w2.0f,30,1",
                file -> ObservedTimes.read(file, "damaged", TOWN, ImportOptions.DEFAULT));
        survivesDamageTo(
                "value,state,chance,delay,speed_factor\nA,a,0.5,3,\nA,b,0.5,,0.5",
                file -> StateTables.read(file, "damaged", HazardChoices.DEFAULT, ImportOptions.DEFAULT));
    }

    @Test
    void studiesAndStoredNetworks() throws IOException {
        survivesDamageTo(StudyFilesTest.TYPED, file -> StudyFiles.read(file, "damaged"));
        ImportedNetwork town = map().read();
        ImportedNetwork risky =
                new ImportedNetwork(new Resolution(town.risks(), Preset.BRIDGES.rules()).risks(), town.report());
        byte[] stored = written(out -> StoredNetwork.write(risky, out));
        byte[] body = new GZIPInputStream(new ByteArrayInputStream(stored, 8, stored.length - 8)).readAllBytes();
        survives(
                random -> {
                    byte[] data = written(out -> {
                        out.write(Arrays.copyOf(stored, 8));
                        out.write(gzip(damaged(body, random)));
                    });
                    return bytes(StudyFilesTest.TYPED
                            .replace(
                                    "\"example\": \"network-1\"",
                                    "\"data\": \"" + Base64.getEncoder().encodeToString(data) + "\"")
                            .replace("[\"2\"]", "[\"w2.0f\"]"));
                },
                file -> StudyFiles.read(file, "damaged"));
    }
}
