package org.outrider.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;

class ProjectionTest {
    private final ImportContext job = new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE);

    private Projection stated(String definition) {
        return Projection.stated(definition, Source.of(new byte[0], "layer"), job)
                .orElseThrow();
    }

    /** Libraries choose among several published shifts for an old datum, which differ by some metres. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "systems.tsv", delimiter = '\t')
    void agreesWithGdalByCodeAndByEsriText(String code, double x, double y, double lat, double lon, String text) {
        for (String definition : List.of(code, text)) {
            assertThat(stated(definition).toLatLon(x, y).metersTo(new LatLon(lat, lon)))
                    .isLessThan(text.contains("6378137") ? 2 : 10);
        }
        assertThat(job.report().warnings()).isEmpty();
    }

    @Test
    void longitudeComesFirstUnderEveryNameOfWgs84() {
        for (String name : List.of(
                "4326",
                "urn:ogc:def:crs:OGC:1.3:CRS84",
                "urn:ogc:def:crs:EPSG:6.6:4326",
                "http://www.opengis.net/def/crs/EPSG/0/4326")) {
            assertThat(stated(name).toLatLon(11, 57)).isEqualTo(new LatLon(57, 11));
        }
    }

    @Test
    void anUnknownDatumIsWarnedOfAndAnUnknownSystemIsRefused() {
        stated(
                "GEOGCS[\"x\",DATUM[\"D_Local\",SPHEROID[\"y\",6378388,297]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]");
        assertThat(job.report().warnings()).singleElement().asString().contains("D_Local");
        for (String name :
                List.of("EPSG:999999", "EPSG:5880", "EPSG:3994", "EPSG:4807", "+proj=utm +zone=22", "PROJCS[\"x\"]")) {
            assertThatThrownBy(() -> stated(name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("is not known");
        }
    }
}
