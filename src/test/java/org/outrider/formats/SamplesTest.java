package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.formats.trips.TripFiles;
import org.outrider.network.Network;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;

/** Real files, which may not be committed. They are skipped unless {@code outrider.shared} names their folder. */
class SamplesTest extends FileTest {
    private static final String SHARED = System.getProperty("outrider.shared", "");

    @BeforeAll
    static void needsTheFolder() {
        assumeFalse(SHARED.isEmpty());
    }

    private static Path sample(String name) {
        return Path.of(SHARED, "samples", name);
    }

    private static ImportedNetwork read(String name, ImportOptions options) {
        return NetworkFiles.read(sample(name), options, ImportMonitor.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "osm/josm-white-plains.osm, 35, marked as deleted",
        "osm/overpass-tempe.osm.gz, 1450, 8 turn restrictions",
        "osm/west-oakland.osm.bz2, 77, separate pieces",
        "gmns/cambridge, 1885, 135% of the drawn",
        "gmns/lima, 6095, read as feet",
        "gmns/tempe, 860, runs one way only",
        "tntp/Anaheim_net.tntp, 914, 38 zones",
        "tntp/SiouxFalls_net.tntp, 76, state the time unit",
        "tntp/munich_net.tntp, 1872, infinite on 97 links"
    })
    void aNetworkLoadsAndSurvivesExport(String name, int links, String reported) {
        ImportedNetwork imported = read(name, ImportOptions.DEFAULT);
        assertThat(imported.network().linkCount()).isEqualTo(links);
        assertThat(said(imported.report())).contains(reported);
        assertThat(describe(network(written(out -> LinkTableWriter.write(imported.risks(), out)))
                        .risks()))
                .isEqualTo(describe(imported.risks()));
    }

    @Test
    void tntpNetworksTakeTheirNodesAndTrips() {
        ImportOptions nodes = ImportOptions.DEFAULT.withNodes(sample("tntp/anaheim_nodes.geojson"), "nodes");
        assertThat(read("tntp/Anaheim_net.tntp", nodes).network().hasCoordinates())
                .isTrue();
        Network siouxFalls = read(
                        "tntp/SiouxFalls_net.tntp", nodes.withNodes(sample("tntp/SiouxFalls_node.tntp"), "nodes"))
                .network();
        assertThat(siouxFalls.hasCoordinates()).isTrue();
        assertThat(TripFiles.read(sample("tntp/SiouxFalls_trips.tntp"), "trips", siouxFalls, ImportOptions.DEFAULT)
                        .trips())
                .hasSize(500);
    }

    @Test
    void floodsLieOverTheirMaps() {
        Network portoAlegre =
                read("osm/porto-alegre.osm.pbf", ImportOptions.DEFAULT).network();
        assertThat(floodedLinks("porto-alegre-flood-2024.geojson", portoAlegre)).isBetween(3000, 5000);
        assertThat(floodedLinks("rs-flood-2024-utm22s.shp.zip", portoAlegre))
                .isGreaterThan(portoAlegre.linkCount() / 2);
        assertThat(floodedLinks(
                        "cambridge-fema-100yr.geojson",
                        read("gmns/cambridge", ImportOptions.DEFAULT).network()))
                .isBetween(1, 56);
    }

    private static int floodedLinks(String layer, Network network) {
        ImportedRules flood = HazardLayer.read(sample("hazard/" + layer), layer, ImportOptions.DEFAULT)
                .toRules(network, HazardChoices.DEFAULT);
        return new Resolution(Risks.none(network), flood.rules()).risks().uncertainLinkCount();
    }
}
