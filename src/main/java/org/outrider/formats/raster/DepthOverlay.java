package org.outrider.formats.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportOptions.NamedFile;
import org.outrider.formats.ImportReport;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.ImportedRules;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Structure;
import org.outrider.report.Figures;
import org.outrider.report.Words;
import org.outrider.risk.Effect;
import org.outrider.risk.Flood;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.risk.WaterGrid;

/** Depth rasters laid over a network. Once read they can be made into a rule many times, without the files. */
public final class DepthOverlay {
    /** A study has one set of rasters, so a new set takes the place of the old. */
    private static final String RULE_ID = "depths";

    private static final int PICTURE_CELLS = 200;
    private static final double MARGIN_DEGREES = 0.002;

    private final Network network;
    private final WaterGrid grid;
    private final List<DepthRaster> rasters;
    private final ImportReport report;

    private DepthOverlay(Network network, WaterGrid grid, List<DepthRaster> rasters, ImportReport report) {
        this.network = network;
        this.grid = grid;
        this.rasters = rasters;
        this.report = report;
    }

    /** Reads the part of each GeoTIFF that lies under the map. */
    public static DepthOverlay read(List<NamedFile> files, Network network, ImportOptions options) {
        if (!network.hasCoordinates()) {
            throw new InputException(
                    "The network has no coordinates to lay a depth raster over. Import it with a node table.");
        }
        List<List<LatLon>> lines = new ArrayList<>();
        IntStream.range(0, network.linkCount()).forEach(link -> lines.add(network.getShape(link)));
        WaterGrid grid = gridOver(lines);
        for (int cell = 0; cell < grid.rows() * grid.columns(); cell++) {
            int row = cell / grid.columns();
            lines.add(List.of(grid.point(row + 0.5, cell % grid.columns() + 0.5)));
        }
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        job.format("GeoTIFF");
        List<DepthRaster> rasters = files.stream()
                .map(file -> DepthRaster.read(file, network, lines, job))
                .toList();
        return new DepthOverlay(network, grid, rasters, job.report());
    }

    private static WaterGrid gridOver(List<List<LatLon>> lines) {
        Envelope box = new Envelope();
        lines.forEach(line -> line.forEach(point -> box.expandToInclude(point.lon(), point.lat())));
        box.expandBy(MARGIN_DEGREES);
        Envelope map = box.intersection(new Envelope(-180, 180, -90, 90));
        double width = map.getWidth() * Math.cos(Math.toRadians((map.getMinY() + map.getMaxY()) / 2));
        double side = Math.max(width, map.getHeight()) / PICTURE_CELLS;
        return new WaterGrid(
                new LatLon(map.getMaxY(), map.getMinX()),
                new LatLon(map.getMinY(), map.getMaxX()),
                (int) Math.ceil(map.getHeight() / side),
                (int) Math.ceil(width / side));
    }

    /** One rule, with a scenario for each raster. It replaces the risks that its roads had. */
    public ImportedRules toRules(DepthChoices choices) {
        List<Double> chances = choices.chancesOf(rasters.size());
        ImportContext job = ImportContext.following(report);
        int[] floodable = IntStream.range(0, network.linkCount())
                .filter(link -> Selector.Depths.canFlood(network.link(link), choices.bridgesStayDry()))
                .toArray();
        List<int[]> depths = rasters.stream()
                .map(raster -> raster.millimeters(choices.unit(), floodable, job))
                .toList();
        int[] wet = IntStream.range(0, network.linkCount())
                .filter(link -> depths.stream().anyMatch(each -> each[link] > 0))
                .toArray();
        List<Flood> floods = new ArrayList<>();
        List<Long> closed = depths.stream()
                .map(own -> Arrays.stream(floodable)
                        .filter(link -> own[link] >= Effect.WaterDepth.IMPASSABLE_MILLIMETERS)
                        .count())
                .toList();
        // Uploads arrive in any order.
        List<Integer> mildestFirst = IntStream.range(0, rasters.size())
                .boxed()
                .sorted(Comparator.comparing(closed::get))
                .toList();
        for (int at : mildestFirst) {
            int[] own = depths.get(at);
            Flood flood = new Flood(
                    nameOf(at, choices),
                    chances.get(at),
                    Arrays.stream(wet).mapToObj(link -> own[link]).toList(),
                    grid.draw(cell -> own[network.linkCount() + cell] > 0));
            floods.add(flood);
            job.kept(flood.name() + ", with a chance of " + Figures.percent(flood.chance()) + ": "
                    + Words.count(closed.get(at), "link") + " of " + Figures.fixed(network.linkCount(), 0)
                    + " closed by 0.3 m of water or more.");
        }
        Selector.Depths selector = new Selector.Depths(
                Arrays.stream(wet).mapToObj(link -> network.link(link).id()).toList(),
                floods,
                choices.errorMeters(),
                choices.bridgesStayDry(),
                Preset.FLOODED_MINUTES_LOST,
                grid);
        reportChoices(choices, closed, job);
        List<State> unused = List.of(new State("as mapped", 1, Effect.NONE));
        return new ImportedRules(
                List.of(new Rule(RULE_ID, "Flood depths", selector, Rule.Grouping.SEPARATELY, true, unused)),
                job.report());
    }

    private String nameOf(int raster, DepthChoices choices) {
        if (!choices.returnPeriods().isEmpty()) {
            return Figures.plain(choices.returnPeriods().get(raster)) + "-year flood";
        }
        String title = rasters.get(raster).title();
        boolean shared =
                rasters.stream().filter(other -> other.title().equals(title)).count() > 1;
        return shared ? title + " (" + (raster + 1) + ")" : title;
    }

    private void reportChoices(DepthChoices choices, List<Long> closed, ImportContext job) {
        List<Double> years = choices.returnPeriods();
        if (!years.isEmpty()) {
            job.assumed("The chances are those given a flood at least as large as the smallest, not those of a year.");
        }
        for (int one = 0; one < years.size(); one++) {
            for (int other = 0; other < years.size(); other++) {
                if (years.get(one) > years.get(other) && closed.get(one) < closed.get(other)) {
                    job.warn("The " + nameOf(one, choices) + " closes fewer roads than the " + nameOf(other, choices)
                            + ". Check that each raster has its own return period.");
                }
            }
        }
        job.assumed(
                choices.errorMeters() == 0
                        ? "The depths are exact, so one sensor may seem to reveal the whole map."
                        : "Depths may be off by about " + Figures.plain(choices.errorMeters())
                                + " m, and roads within about 250 m share that error.");
        job.assumed(choices.bridgesStayDry() ? "Bridges stay dry." : "Bridges take the depth of the water under them.");
        if (choices.bridgesStayDry()
                && network.links().stream().noneMatch(link -> link.structure() == Structure.BRIDGE)) {
            job.assumed("The network marks no link as a bridge, so a road over a river takes the river's depth.");
        }
    }
}
