package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.network.LatLon;
import org.outrider.risk.Cost;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;

class LinkTableTest extends FileTest {
    private static final String HEADER = "link_id,from_node_id,to_node_id,cost,probability,cause\n";
    static final String CLEAN = HEADER + """
            1,A,B,4.5,0.7,Göta
            1,A,B,30,0.3,Göta
            2,B,C,5,1,
            3,B,A,6,0.7,Göta
            3,B,A,20,0.3,Göta
            """;

    static Stream<Named<Object>> savedOtherwise() {
        return Stream.of(
                Named.of("byte-order mark", "\uFEFF" + CLEAN),
                Named.of("UTF-16", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
                Named.of("UTF-16 with no mark", CLEAN.getBytes(UTF_16BE)),
                Named.of("Windows code page", CLEAN.getBytes(Charset.forName("windows-1252"))),
                Named.of("decomposed accents", CLEAN.replace("ö", "o\u0308")),
                Named.of("old Mac line ends", CLEAN.replace('\n', '\r')),
                Named.of("decimal commas", "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',')),
                Named.of("quoted decimal commas", CLEAN.replaceAll("(\\d)\\.(\\d)", "\"$1,$2\"")),
                Named.of("percentages", CLEAN.replace("0.7", "70%").replace("0.3", "30 %")),
                Named.of(
                        "percent heading",
                        CLEAN.replace("ity", "ity (%)")
                                .replace("0.7", "70")
                                .replace("0.3", "30")
                                .replace("5,1,", "5,100,")),
                Named.of(
                        "headings",
                        CLEAN.replace(HEADER, " Link ID ,From-Node-Id,TO NODE ID,Cost (min),Chance,Cause\n")),
                Named.of("title and empty rows", "Roads, 2026\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n")),
                Named.of("extra columns", CLEAN.replaceAll("(?m)^(.+)$", "x,$1,y")),
                Named.of(
                        "rows mixed",
                        HEADER
                                + "3,B,A,6,0.7,Göta\n1,A,B,4.5,0.7,Göta\n2,B,C,5,,\n1,A,B,30,0.3,Göta\n3,B,A,20,0.3,Göta"),
                Named.of("gzip", gzip(CLEAN)),
                Named.of("zip", zip("__MACOSX/._a.csv", "\0\5", "a.csv", CLEAN)),
                Named.of("xlsx", Binaries.xlsx(CLEAN)),
                Named.of(
                        "xlsx behind a cover sheet",
                        Binaries.xlsx("Notes", "Title\n\n" + CLEAN.replace("0.7", "70%"))));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void anOrdinaryFileGivesTheSameAsACleanOne(Object content) {
        assertThat(describe(network(content).risks()))
                .isEqualTo(describe(network(CLEAN).risks()));
    }

    @Test
    void linksThatShareACauseAreInTheSameStateTogether() {
        Risks risks = network(CLEAN).risks();
        assertThat(risks.causes()).hasSize(1);
        assertThat(risks.cause(0).name()).isEqualTo("Göta");
        assertThat(risks.linksOf(0)).containsExactly(0, 2);
        assertThat(risks.meanMinutes(0)).isCloseTo(0.7 * 4.5 + 0.3 * 30, within(1e-12));
    }

    @Test
    void aStateColumnLinesUpRowsThatOrderCannot() {
        Risks risks = network("""
                link_id,from,to,cost,probability,cause,state
                1,A,B,1,0.5,rain,dry
                2,B,C,9,0.5,rain,WET
                1,A,B,7,0.5,rain,wet
                2,B,C,2,0.5,rain,dry
                """).risks();
        assertThat(risks.costs(1)).containsExactly(Cost.of(2), Cost.of(9));
    }

    @Test
    void textUnderTheNameOfAMapIsReadIfItIsATableAndOtherwiseRefusedAsAMap() {
        Path table = file("table.osm", HEADER + "1,A,B,3,1,\n");
        Path note = file("city.osm.PBF", "Too many requests\n");

        assertThat(NetworkFiles.read(table, ImportOptions.DEFAULT, ImportMonitor.NONE)
                        .network()
                        .linkCount())
                .isOne();
        assertRefused(
                () -> NetworkFiles.read(note, ImportOptions.DEFAULT, ImportMonitor.NONE), "city.osm.PBF", "not a map");
    }

    @Test
    void roundedChancesAreScaledWithAWarning() {
        ImportedNetwork table = network(HEADER + "1,A,B,3,0.33,\n1,A,B,6,0.33,\n1,A,B,9,0.33,\n");
        assertThat(table.risks().meanMinutes(0)).isCloseTo(6, within(1e-12));
        assertThat(table.report().warnings()).singleElement().asString().contains("scaled to 1", "link 1 (line 2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,A,B,4,0.7,/1,A,B,9,0.2,   | line 2: The chances of link 1 add up to 0.9
            1,A,B,-4,1,                 | line 2: The cost "-4" is negative
            1,A,B,NaN,1,                | line 2: The cost "NaN" is not a number
            1,A,B,1e99,1,               | line 2: The cost "1e99" is too large
            1,A,B,"1,234",1,            | line 2: The cost "1,234" could have a decimal mark or a thousands mark
            1,A,B,4,70,                 | line 2: The probability "70" is not between 0 and 1
            1,A,B,4,5,0,7,x             | line 2: The row has more cells than the header
            1,A,,4,1,                   | line 2: The to_node_id is missing
            1,A,B,4,1,/1,B,A,4,1,       | line 3: Link 1 joins other nodes on line 2
            1,A,B,4,1,#REF!             | line 2: The cause "#REF!" is a formula that has no value
            1,1.23457E+11,B,4,1,        | line 2: The from_node_id "1.23457E+11" is an id that a spreadsheet has rounded
            1,A,B,4,1,/2,"B,C,4,1,      | line 3: A quotation mark is opened and never closed
            1,A,B,4,.5,r/1,A,B,9,.5,r/2,B,C,4,.7,r/2,B,C,9,.3,r | line 4: Link 2 has other chances than link 1
            1,A,B,4,.5,r/1,A,B,9,.5,r/2,B,C,4,1,r               | line 4: Link 2 has 1 state, but link 1
            """)
    void aFaultIsNamedWithItsFileAndLine(String rows, String message) {
        assertRefused(() -> network(HEADER + rows.replace('/', '\n')), "net, " + message);
    }

    @Test
    void faultsOfTheWholeFileAreNamed() {
        assertRefused(() -> network("link_id,from_node_id,cost\n1,A,4"), "line 1: The header lacks to_node_id");
        assertRefused(() -> network("link_id,from,to,cost,Cost\n1,A,B,4,5"), "two columns for cost");
        assertRefused(() -> network(HEADER), "no links");
        assertRefused(() -> network(Binaries.xlsx(HEADER + "1,A,B,@45413,1")), "sheet \"Tab 1\", line 2", "a date");
        assertRefused(() -> network(Binaries.xlsx(HEADER + "1,A,B,4,=")), "line 2", "formula that has no value");
        assertRefused(() -> network(zip("content.xml", "<a/>", "mimetype", "ods")), "Save it as .xlsx");
        assertRefused(
                () -> NetworkFiles.read(folder.resolve("none"), ImportOptions.DEFAULT, ImportMonitor.NONE),
                "no such file");
    }

    @Test
    void theOtherNumbersSettleWhatAMarkMeans() {
        assertThat(link(network("id;from;to;cost\n1;A;B;1.234\n2;B;C;0,5"), "1").minutes())
                .isEqualTo(1234);
        assertThat(link(network("id;from;to;cost\n1;A;B;1,234\n2;B;C;0,5"), "1").minutes())
                .isEqualTo(1.234);
        assertThat(link(network("id,from,to,cost\n1,A,B,1.234"), "1").minutes()).isEqualTo(1.234);
    }

    @Test
    void theUnitAndTheCodePageCanBeStated() {
        assertThat(link(network("id,from,to,cost (s)\n1,A,B,90"), "1").minutes())
                .isEqualTo(1.5);
        ImportOptions options =
                ImportOptions.DEFAULT.withTimeUnit(TimeUnit.HOURS).withEncoding("windows-1251");
        ImportedNetwork table =
                network("id,from,to,cost\nмост,A,B,2".getBytes(Charset.forName("windows-1251")), options);
        assertThat(link(table, "мост").minutes()).isEqualTo(120);
        assertThat(table.report().warnings()).isEmpty();
    }

    @Test
    void aNodeTableGivesCoordinatesFromAFileAZipOrASheet() {
        String nodes = "Node ID,Latitude,Longitude\nA,57.7,11.9\nB,57.71,11.9\nC,57.72,11.9\nD,0,0\n";
        for (ImportedNetwork table : List.of(
                network(CLEAN, ImportOptions.DEFAULT.withNodes(file("nodes", nodes), "nodes")),
                network(zip("roads.csv", CLEAN, "road_nodes.csv", nodes)),
                network(zip("link.csv", CLEAN, "node.csv", nodes)),
                network(Binaries.xlsx(nodes, CLEAN)))) {
            assertThat(table.network().getPosition(1)).isEqualTo(new LatLon(57.71, 11.9));
            assertThat(link(table, "1").meters()).isCloseTo(1112, within(1.0));
            assertThat(table.risks().causes()).hasSize(1);
        }
        assertRefused(
                () -> network(zip("a.csv", CLEAN, "nodes.csv", nodes.replace("C,", "E,"))),
                "no coordinates for 1 node: C");
        assertRefused(
                () -> network(zip("a.csv", CLEAN, "nodes.csv", nodes.replace("D,0", "A,0"))), "line 5", "listed twice");
    }

    @Test
    void aStudyExportsAndComesBackTheSame() {
        ImportedNetwork town = OsmSketch.town()
                .way(-9, "highway=track,access=private,name==1+1", 14, -4)
                .restriction("restriction=no_right_turn", 2, "node 15", 5)
                .read();
        ImportedNetwork zones = network(TntpTest.NET);
        for (Risks risks : List.of(
                new Resolution(town.risks(), Preset.BRIDGES.rules()).risks(),
                zones.risks(),
                new Resolution(network(CLEAN).risks(), Preset.INCIDENTS.addOnTopOf(List.of())).risks(),
                network(CLEAN).risks())) {
            byte[] exported = written(out -> LinkTableWriter.write(risks, out));
            assertThat(describe(network(exported).risks())).isEqualTo(describe(risks));
            assertThat(network(exported).report().warnings()).isEmpty();
            assertThat(new String(exported, UTF_8)).doesNotContain(",=");
        }
    }

    @Test
    void aLinkWithSeveralCausesNamesOneOnEveryRow() {
        String rows = "1,A,B,4,0.5,river\n1,A,B,4,0.9,slide\n1,A,B,10,0.5,river\n1,A,B,24,0.1,slide";
        assertThat(network(HEADER + rows).risks().meanMinutes(0)).isCloseTo(4 + 3 + 2, within(1e-12));
        assertRefused(
                () -> network(HEADER + rows.replace("10,0.5,river", "10,0.5,")),
                "each of its rows must name its cause");
    }

    @Test
    void editsToAnExportAreReadBack() {
        String exported = new String(
                written(out -> LinkTableWriter.write(OsmSketch.town().read().risks(), out)), UTF_8);
        String edited = exported.replaceFirst("(w4.0f,11,41),[\\d.]+,1,", "$1,25,20%\n$1,2,80%,");
        ImportedNetwork table = network(edited);
        assertThat(table.risks().meanMinutes(table.network().getLink("w4.0f"))).isCloseTo(6.6, within(1e-9));
        assertThat(link(table, "w4.0f").name()).isEqualTo("West Bridge");
        assertThat(table.network().hasCoordinates()).isTrue();
    }

    @Test
    void idsThatLookAlikeAreReported() {
        assertThat(said(network(HEADER + "1,1,2.0,4,1,river\n2,2,3,4,1,River").report()))
                .contains("different nodes: \"2.0\" and \"2\"", "different causes");
    }

    @Test
    void oneStrayByteDoesNotSpoilTheOtherAccents() {
        ImportedNetwork table = network(written(out -> {
            out.write(bytes(CLEAN));
            out.write("é,C,D,1,1,".getBytes(Charset.forName("windows-1252")));
        }));
        assertThat(table.risks().cause(0).name()).isEqualTo("Göta");
        assertThat(table.report().warnings()).singleElement().asString().contains("line 7");
    }

    @Test
    void rowsOfOneLinkThatDisagreeAreReported() {
        ImportedNetwork table = network("id,from,to,cost,chance,name\n1,A,B,1,0.5,Old\n1,A,B,2,0.5,New");
        assertThat(table.report().warnings()).singleElement().asString().contains("1 link differ in name");
    }
}
