package org.outrider.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.LatLon;

/** GDAL wrote the fixtures. Each is, or was warped from, 48 by 40 cells of 0.0005° north-east of 50,10. */
class GeoTiffTest {
    private static LatLon at(double column, double row) {
        return new LatLon(50.02 - 0.0005 * row, 10 + 0.0005 * column);
    }

    /** What the fixtures of the ways of saving hold. Their diagonal has no data. */
    private static double pattern(int column, int row) {
        return column == row ? 0 : (column * 37 + row * 101 + column * row * 7) % 200;
    }

    private static double[] greatest(String name, List<List<LatLon>> lines) throws IOException {
        Path file = Path.of("src/test/resources/rasters", name + ".tif");
        try (FileChannel channel = FileChannel.open(file)) {
            return new GeoTiff(
                            channel,
                            Source.of(file, name),
                            new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE))
                    .greatestAlong(lines);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lzw-one-strip",
                "lzw-predictor-2-big-endian",
                "bigtiff-tiles-predictor-3",
                "packbits-two-bands",
                "cog-float64",
                "plain-points",
                "scale-and-offset"
            })
    void everyCellIsReadHoweverItWasSaved(String name) throws IOException {
        List<List<LatLon>> points = IntStream.range(0, 48 * 40)
                .mapToObj(cell -> List.of(at(cell % 48 + 0.8, Math.floorDiv(cell, 48) + 0.8)))
                .toList();
        assertThat(greatest(name, points))
                .containsExactly(IntStream.range(0, 48 * 40)
                        .mapToDouble(cell -> pattern(cell % 48, cell / 48))
                        .toArray());
    }

    @Test
    void aLineTakesTheGreatestOfTheCellsThatItCrosses() throws IOException {
        for (int row = 0; row < 36; row++) {
            int top = row;
            double expected = IntStream.range(0, 9000)
                    .mapToDouble(step -> pattern((int) (36.3 - step / 1000.0), (int) (top + 0.45 + step / 3000.0)))
                    .max()
                    .orElseThrow();
            List<List<LatLon>> lines =
                    List.of(List.of(at(36.3, top + 0.45), at(27.3, top + 3.45)), List.of(at(-3, 1), at(-0.1, 50)));
            assertThat(greatest("bigtiff-tiles-predictor-3", lines)).containsExactly(expected, GeoTiff.OUTSIDE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "utm-nan", "own-conic-in-feet", "own-mercator-esri", "web-mercator"})
    void theWaterLiesInTheSamePlaceInEverySystem(String name) throws IOException {
        List<List<LatLon>> aroundItsCorner = List.of(List.of(at(15, 11)), List.of(at(17, 11)), List.of(at(15, 9)));
        assertThat(greatest(name, aroundItsCorner)).containsExactly(2, 0, 0);
    }
}
