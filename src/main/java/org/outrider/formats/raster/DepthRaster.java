package org.outrider.formats.raster;

import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportOptions.NamedFile;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.report.Figures;
import org.outrider.report.Words;

/** What one raster holds along a network's links and at the points of its picture, in the file's own unit. */
final class DepthRaster {
    /** Few floods are this deep on most of the roads that they reach. */
    private static final int DEEPEST_MEDIAN_MILLIMETERS = 8_000;

    private static final int DEEPEST_MILLIMETERS = 200_000;
    private static final int SHALLOWEST_MILLIMETERS = 60;

    private final Source source;
    private final double[] values;
    private final Optional<DepthUnit> ownUnit;

    private DepthRaster(Source source, double[] values, Optional<DepthUnit> ownUnit) {
        this.source = source;
        this.values = values;
        this.ownUnit = ownUnit;
    }

    /** The lines start with the network's links. */
    static DepthRaster read(NamedFile file, Network network, List<List<LatLon>> lines, ImportContext job) {
        // This only names the file. A raster is never held whole, so the limit on a file's size does not apply.
        Source source = Source.of(new byte[0], file.name());
        return source.reading(() -> {
            try (FileChannel channel = FileChannel.open(file.path())) {
                GeoTiff tiff = new GeoTiff(channel, source, job);
                double[] values = tiff.greatestAlong(lines);
                long outside = Arrays.stream(values, 0, network.linkCount())
                        .filter(value -> value == GeoTiff.OUTSIDE)
                        .count();
                if (outside == network.linkCount()) {
                    throw source.error("It covers none of the map. It has " + tiff.describe()
                            + ", and the map lies around " + network.getPosition(0)
                            + ". Check that it is the right file, and its coordinate system.");
                }
                if (outside > 0) {
                    job.warn(source.fileName() + " does not reach " + Words.count(outside, "link") + " ("
                            + Figures.percent((double) outside / network.linkCount())
                            + " of the map). What lies beyond it is taken to be dry.");
                }
                return new DepthRaster(source, values, tiff.findUnit().flatMap(DepthUnit::find));
            }
        });
    }

    String title() {
        return source.title();
    }

    /** The depth on every line. It warns if those on the given links make the unit look wrong. */
    int[] millimeters(@Nullable DepthUnit stated, int[] floodable, ImportContext job) {
        DepthUnit unit = stated == null ? ownUnit.orElse(DepthUnit.METRES) : stated;
        String name = source.fileName();
        if (stated == null) {
            job.assumed("The depths of " + name + " are in " + Words.option(unit)
                    + (ownUnit.isPresent() ? ", as it says." : ". It does not say."));
        }
        ownUnit.filter(own -> own != unit)
                .ifPresent(own -> job.warn(name + " says that it is in " + Words.option(own) + ", but it was read in "
                        + Words.option(unit) + "."));
        int[] depths = Arrays.stream(values).mapToInt(unit::toMillimeters).toArray();
        int[] wet = IntStream.of(floodable)
                .filter(link -> values[link] > 0)
                .map(link -> depths[link])
                .sorted()
                .toArray();
        String reading = "Read in " + Words.option(unit) + ", " + name + " puts ";
        if (wet.length == 0) {
            job.warn(name + " puts no road under water.");
        } else if (wet[wet.length / 2] > DEEPEST_MEDIAN_MILLIMETERS) {
            job.warn(reading + "half of its wet roads under " + meters(wet[wet.length / 2])
                    + " or more. Check the unit, and that it holds depths and not heights above the sea.");
        } else if (wet[wet.length - 1] > DEEPEST_MILLIMETERS) {
            job.warn(reading + "a road under " + meters(wet[wet.length - 1])
                    + ". Check the unit, and that its value for \"no data\" is declared.");
        } else if (unit != DepthUnit.METRES && wet[(int) (0.95 * wet.length)] < SHALLOWEST_MILLIMETERS) {
            job.warn(reading + "hardly any road under as much as " + meters(SHALLOWEST_MILLIMETERS)
                    + ". Check the unit.");
        }
        return depths;
    }

    private static String meters(int millimeters) {
        return Figures.significant(millimeters / 1000.0, 3) + " m";
    }
}
