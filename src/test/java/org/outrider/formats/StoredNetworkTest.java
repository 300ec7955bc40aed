package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.stored.StoredNetwork;
import org.outrider.report.CostUnit;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;

class StoredNetworkTest extends FileTest {
    /** {@link LinkTableTest#CLEAN} as version 1 stored it. */
    private static final String VERSION_1 = """
            T1JOVwAAAAEfiwgAAAAAAAD/E/HJzMtWKElMykllcTJWSMksSk0uSU1RyAEKFyskpZaUp6bmKRgr5OWnpBbreRkplOYlpxaVJGbm
            QZToKKTl5+Tkl2fmpSsYKiQnlhan6jEwaTnnF5cUKyQWpSoAFeZm5pWWAHUzsDE5MjAwOQGxMwOQY8jA5CDEgAq4/EM8XIM4gvwd
            XYA8JiMmFgcRVBWCwqIgGWMmBgcJbDIMTGJg71i5H95WksgFJllEgM4oLkksSVUwtH+WBgYIISP7y8ZgwMKA4R4HOzQBFnRbGRxM
            0AQAIRG1NlQBAAA=
            """;

    private static ImportedNetwork read(byte[] stored) throws IOException {
        return StoredNetwork.read(new ByteArrayInputStream(stored));
    }

    @Test
    void aNetworkComesBackAsItWasStored() throws IOException {
        ImportedNetwork town = OsmSketch.town()
                .restriction("restriction=no_right_turn", 2, "node 15", 5)
                .read();
        ImportedNetwork risky = new ImportedNetwork(
                new Resolution(town.risks(), Preset.INCIDENTS.addOnTopOf(Preset.FLOOD.rules())).risks(), town.report());
        for (ImportedNetwork original : List.of(risky, network(TntpTest.NET), Examples.NETWORK_2.read())) {
            ImportedNetwork copy = read(written(out -> StoredNetwork.write(original, out)));
            assertThat(describe(copy.risks())).isEqualTo(describe(original.risks()));
            assertThat(copy.network().links()).isEqualTo(original.network().links());
            assertThat(copy.risks().causes()).isEqualTo(original.risks().causes());
            assertThat(copy.unit()).isEqualTo(original.unit());
            assertThat(copy.report()).isEqualTo(original.report());
        }
    }

    @Test
    void version1StaysReadable() throws IOException {
        assertThat(describe(read(Base64.getMimeDecoder().decode(VERSION_1)).risks()))
                .isEqualTo(describe(network(LinkTableTest.CLEAN).risks()));
    }

    @Test
    void onlyABareLinkTableHasAUnitOfItsOwn() throws IOException {
        String table = "link_id,from_node_id,to_node_id,cost\n1,A,B,90\n";
        assertThat(network(table).unit()).isEqualTo(CostUnit.OWN);
        assertThat(read(Base64.getMimeDecoder().decode(VERSION_1)).unit()).isEqualTo(CostUnit.OWN);
        for (String timed : List.of(table.replace("cost", "cost (s)"), TntpTest.NET)) {
            assertThat(read(written(out -> StoredNetwork.write(network(timed), out)))
                            .unit())
                    .isEqualTo(CostUnit.MINUTES);
        }
    }

    @Test
    void aLaterVersionAndDamageAreRefused() {
        byte[] stored = Base64.getMimeDecoder().decode(VERSION_1);
        assertRefused(() -> read(Arrays.copyOf(stored, stored.length - 3)), "damaged");
        stored[7] = 4;
        assertRefused(() -> read(stored), "newer version");
    }
}
