package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.network.Network;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;

class GeoPackageTest extends FileTest {

    private static final Path FAULT = Path.of("src/test/resources/faults/geopackage-hazard");

    private byte[] content() throws IOException {
        return Files.readAllBytes(FAULT.resolve("h.gpkg"));
    }

    private int uncertainLinks(Path file, String layer) throws IOException {
        Network roads = network(Files.readString(FAULT.resolve("links.csv"))).network();
        List<Rule> rules = HazardLayer.read(file, "h.gpkg", ImportOptions.DEFAULT, layer)
                .toRules(roads, HazardChoices.DEFAULT)
                .rules();
        return new Resolution(Risks.none(roads), rules).risks().uncertainLinkCount();
    }

    @Test
    void aLoneLayerIsReadWhetherPackedOrNot() throws IOException {
        assertThat(uncertainLinks(FAULT.resolve("h.gpkg"), "")).isEqualTo(1);
        assertThat(uncertainLinks(file("packed", gzip(content())), "")).isEqualTo(1);
    }

    @Test
    void oneOfSeveralLayersMustBeChosen() throws IOException, SQLException {
        Path two = file("two.gpkg", content());
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + two);
                Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE \"odd \"\" name\" AS SELECT * FROM h");
            sql.execute("CREATE TABLE broken AS SELECT x'47500001e6100000' AS geom");
            sql.execute(
                    "INSERT INTO gpkg_geometry_columns VALUES ('odd \" name', 'geom', 'POLYGON', 4326, 0, 0), ('broken', 'geom', 'POLYGON', 4326, 0, 0)");
        }

        assertThat(HazardLayer.layerNames(two, "two.gpkg")).containsExactly("broken", "h", "odd \" name");
        assertThat(uncertainLinks(two, "odd \" name")).isEqualTo(1);
        assertRefused(() -> uncertainLinks(two, ""), "several layers", "broken");
        assertRefused(() -> uncertainLinks(two, "rivers"), "no layer", "rivers");
        assertRefused(() -> uncertainLinks(two, "broken"), "Feature 1 is damaged");
    }

    @Test
    void aCutFileIsRefused() throws IOException {
        Path cut = file("cut.gpkg", Arrays.copyOf(content(), 20_000));

        assertRefused(() -> uncertainLinks(cut, ""), "h.gpkg", "cut short");
    }
}
