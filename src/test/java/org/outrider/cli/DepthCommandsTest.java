package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three roads run north. The small flood closes the west one, and the large flood the middle one too. */
class DepthCommandsTest {
    private static final String BOTH = "--depth @small.tif --depth @large.tif";

    private static Console run(String command, String options) {
        return Console.runLine(
                (command + " --network @town.osm " + options).replace("@", "src/test/resources/rasters/"));
    }

    @Test
    void returnPeriodsGiveTheChancesAndASensorTellsTheFloodsApart() {
        assertThat(run("inspect", BOTH + " --return-periods 20,100").out())
                .contains(
                        "20-year flood, with a chance of 80%: 2 links", "100-year flood, with a chance of 20%: 4 links")
                .doesNotContain("Warning");
        String sensors = "sensors --from 2 --to 5 --count 1 --json --no-analysis";
        JsonNode answer = run(sensors, BOTH + " --return-periods 20,100").json();
        double middle =
                run(sensors, "--depth @small.tif").json().get("expectedCost").asDouble();
        double east = answer.get("costWithoutInformation").asDouble();
        assertThat(east).isGreaterThan(middle);
        assertThat(answer.get("expectedCost").asDouble()).isCloseTo(0.8 * middle + 0.2 * east, within(1e-9));
        assertThat(run(sensors, BOTH + " --depth-chances 0.8,0.2")
                        .json()
                        .get("expectedCost")
                        .asDouble())
                .isCloseTo(answer.get("expectedCost").asDouble(), within(1e-9));
    }

    @Test
    void depthsThatMakeTheUnitOrTheOrderLookWrongGetAWarning() {
        assertThat(run("inspect", "--depth @centimetres.tif").out()).contains("under 200 m or more. Check the unit");
        assertThat(run("inspect", "--depth @centimetres.tif --depth-unit cm").out())
                .doesNotContain("Warning");
        assertThat(run("inspect", "--depth @small.tif --depth-unit cm").out()).contains("hardly any road");
        assertThat(run("inspect", BOTH + " --return-periods 100,20").out()).contains("closes fewer roads");
    }

    @Test
    void aStatedSystemServesARasterThatHasNone() {
        assertThat(run("inspect", "--depth @no-system.tif --depth-crs EPSG:4326")
                        .out())
                .contains("100%: 2 links");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOTH --depth-chances 0.8,0.3       | add up to 110%
            BOTH --depth-chances 1             | 2 rasters and 1 chance
            BOTH                               | needs a chance or a return period
            BOTH --return-periods 20,20        | same return period
            BOTH --return-periods 0,20         | above 0
            --depth @small.tif --depth-unit yd | m, cm, mm or ft
            --depth @small.tif --depth-error=-1 | from 0 to 5 metres
            --depth-unit m                     | need --depth FILE
            --depth @no-system.tif             | no-system.tif: It has no coordinate system
            --depth @elsewhere.tif             | 48 by 40 cells around 40.50000,20.50000
            --depth @zstd.tif                  | ZSTD, which Outrider cannot read. Save it again
            --depth @town.osm                  | not a GeoTIFF
            --depth @absent.tif                | no such file
            """)
    void badInputNamesItsCause(String options, String cause) {
        assertThat(run("inspect", options.replace("BOTH", BOTH)).refusal()).contains(cause);
    }

    @Test
    void aFileCutAnywhereIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/rasters/lzw-one-strip.tif"));
        for (int length : new int[] {6, 100, 300, whole.length - 1}) {
            Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertThat(run("inspect", "--depth " + cut).refusal()).contains("cut.tif: The file is cut short");
        }
    }
}
