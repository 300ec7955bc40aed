package org.outrider.formats.raster;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.locationtech.jts.geom.Coordinate;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.LatLon;
import org.outrider.report.Figures;

/**
 * Finds the greatest value of a raster along each of many lines. It unpacks only the blocks (strips or tiles) that they
 * reach, and holds one row at a time, so memory grows with the lines and not with the raster.
 */
final class GeoTiff {
    /** The value of a line that crosses no cell. */
    static final double OUTSIDE = Double.NEGATIVE_INFINITY;

    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int COMPRESSION = 259;
    private static final int STRIP_STARTS = 273;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_STARTS = 324;
    private static final int TILE_BYTES = 325;

    /** A straight piece of a line, in cells, from its top end to its bottom one. */
    private record Segment(int line, double topX, double top, double bottomX, double bottom) {
        double columnAt(double row) {
            return row <= top ? topX : row >= bottom ? bottomX : topX + (bottomX - topX) * (row - top) / (bottom - top);
        }
    }

    private final FileChannel file;
    private final int width;
    private final int height;
    private final int blockWidth;
    private final int blockHeight;
    private final int blocksAcross;
    private final double[] starts;
    private final double[] lengths;
    private final TiffCompression compression;
    private final CellRow cells;
    private final CellGrid grid;

    GeoTiff(FileChannel file, Source source, ImportContext job) throws IOException {
        this.file = file;
        TiffTags tags = new TiffTags(file, source);
        compression = TiffCompression.of(tags.whole(COMPRESSION, 1), source);
        width = tags.whole(WIDTH, 0);
        height = tags.whole(HEIGHT, 0);
        boolean tiled = tags.whole(TILE_WIDTH, 0) > 0;
        blockWidth = tags.whole(TILE_WIDTH, width);
        blockHeight = Math.min(height, tags.whole(tiled ? TILE_HEIGHT : STRIP_ROWS, height));
        starts = tags.numbers(tiled ? TILE_STARTS : STRIP_STARTS);
        lengths = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
        if (width < 1 || blockWidth < 1 || blockHeight < 1) {
            throw new IOException("it has no cells");
        }
        blocksAcross = (width - 1) / blockWidth + 1;
        if (starts.length != lengths.length || starts.length < blocksAcross * ((height - 1L) / blockHeight + 1)) {
            throw new IOException("some of its cells are missing");
        }
        long size = file.size();
        for (int block = 0; block < starts.length; block++) {
            if (!(starts[block] >= 0 && starts[block] + lengths[block] <= (double) size)) {
                throw new EOFException();
            }
        }
        cells = new CellRow(tags, blockWidth, source);
        grid = new CellGrid(tags, source, job);
        if (cells.bands() > 1) {
            job.warn(source.fileName() + " has " + cells.bands() + " bands, and only the first was read.");
        }
    }

    Optional<String> findUnit() {
        return cells.findItem("unittype");
    }

    String describe() {
        return Figures.fixed(width, 0) + " by " + Figures.fixed(height, 0) + " cells "
                + grid.describe(width / 2.0, height / 2.0);
    }

    /** For each line {@link #OUTSIDE}, or its greatest value but at least 0. A line may be a single point. */
    double[] greatestAlong(List<List<LatLon>> lines) throws IOException {
        Map<Integer, List<Segment>> byBlock = new TreeMap<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Coordinate> points = lines.get(line).stream().map(grid::toCell).toList();
            for (int at = Math.min(1, points.size() - 1); at < points.size(); at++) {
                Coordinate one = points.get(Math.max(0, at - 1));
                Coordinate other = points.get(at);
                Coordinate top = one.y < other.y ? one : other;
                Coordinate bottom = one.y < other.y ? other : one;
                sortIntoBlocks(new Segment(line, top.x, top.y, bottom.x, bottom.y), byBlock);
            }
        }
        double[] greatest = new double[lines.size()];
        Arrays.fill(greatest, OUTSIDE);
        for (Map.Entry<Integer, List<Segment>> block : byBlock.entrySet()) {
            scan(block.getKey(), block.getValue(), greatest);
        }
        return greatest;
    }

    private void sortIntoBlocks(Segment segment, Map<Integer, List<Segment>> byBlock) {
        double left = Math.min(segment.topX(), segment.bottomX());
        double right = Math.max(segment.topX(), segment.bottomX());
        if (right >= 0 && left < width && segment.bottom() >= 0 && segment.top() < height) {
            int lastDown = (int) Math.min(height - 1, segment.bottom()) / blockHeight;
            int lastAcross = (int) Math.min(width - 1, right) / blockWidth;
            for (int down = (int) Math.max(0, segment.top()) / blockHeight; down <= lastDown; down++) {
                for (int across = (int) Math.max(0, left) / blockWidth; across <= lastAcross; across++) {
                    byBlock.computeIfAbsent(down * blocksAcross + across, any -> new ArrayList<>())
                            .add(segment);
                }
            }
        }
    }

    private void scan(int block, List<Segment> segments, double[] greatest) throws IOException {
        segments.sort(Comparator.comparingDouble(Segment::top));
        int firstRow = block / blocksAcross * blockHeight;
        int endRow = (int) Math.min(height, (long) firstRow + blockHeight);
        // A sparse file leaves out the blocks that hold no data.
        boolean stored = lengths[block] > 0;
        List<Segment> crossing = new ArrayList<>();
        int next = 0;
        try (InputStream in = compression.unpack(new BufferedInputStream(
                CloseShieldInputStream.wrap(Channels.newInputStream(file.position((long) starts[block])))))) {
            for (int row = firstRow; row < endRow && (next < segments.size() || !crossing.isEmpty()); row++) {
                if (stored) {
                    cells.readNext(in);
                }
                int below = row + 1;
                while (next < segments.size() && segments.get(next).top() < below) {
                    crossing.add(segments.get(next++));
                }
                for (Segment segment : crossing) {
                    greatest[segment.line()] =
                            Math.max(greatest[segment.line()], greatestInRow(segment, row, block, stored));
                }
                crossing.removeIf(segment -> segment.bottom() < below);
            }
        }
    }

    private double greatestInRow(Segment segment, int row, int block, boolean stored) {
        int first = block % blocksAcross * blockWidth;
        double enters = segment.columnAt(row);
        double leaves = segment.columnAt(row + 1.0);
        int last =
                (int) Math.floor(Math.min(Math.max(enters, leaves), Math.min(width, (double) first + blockWidth) - 1));
        double greatest = OUTSIDE;
        for (int column = (int) Math.max(first, Math.min(enters, leaves)); column <= last; column++) {
            double value = stored ? cells.value(column - first) : 0;
            greatest = Math.max(greatest, value > 0 ? value : 0);
        }
        return greatest;
    }
}
