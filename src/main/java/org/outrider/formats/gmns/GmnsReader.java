package org.outrider.formats.gmns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.outrider.formats.geo.WktLines;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.NetworkBuilder;
import org.outrider.formats.io.NetworkReader;
import org.outrider.formats.io.RoadClasses;
import org.outrider.formats.io.Source;
import org.outrider.formats.linktable.LinkTableReader;
import org.outrider.formats.nodes.NodeFile;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Polyline;
import org.outrider.report.Words;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Reads the car links of a GMNS network. A link costs its length over its free speed. */
public final class GmnsReader {
    // A table that has passed through a shapefile has its headings cut to ten letters.
    private static final Column LINK = Column.text("link_id").asRequired();
    private static final Column FROM = Column.text("from_node_id", "from_node_").asRequired();
    private static final Column TO = Column.text("to_node_id").asRequired();
    private static final Column DIRECTED = Column.text("directed");
    private static final Column NAME = Column.text("name");
    private static final Column LENGTH = Column.number("length");
    private static final Column SPEED = Column.number("free_speed");
    private static final Column TYPE = Column.text("facility_type", "facility_t", "link_type_name");
    private static final Column USES = Column.text("allowed_uses", "allowed_us");
    private static final Column WAY = Column.text("osm_way_id");
    private static final Column GEOMETRY = Column.text("geometry", "wkt");
    private static final Column GEOMETRY_ID = Column.text("geometry_id", "geometry_i");
    private static final List<Column> COLUMNS =
            List.of(LINK, FROM, TO, DIRECTED, NAME, LENGTH, SPEED, TYPE, USES, WAY, GEOMETRY, GEOMETRY_ID);

    private static final Pattern CAR_USE =
            Pattern.compile("(?<![a-z_])(all|autos?|automobile|cars?|sov|drive|mv|(motor_?)?vehicles?)(?![a-z_])");
    private static final Pattern PATH_TYPE = Pattern.compile(
            "foot(way|path)|(cycle|bike|bridle)way|sidewalk|crosswalk|path|pedestrian|steps|rail(way)?");

    /** How far a line may end from its node before it is taken to belong elsewhere. */
    private static final double LOOSE_END_METERS = 100;

    private final Table table;
    private final NodeFile nodes;
    private final NetworkBuilder builder;
    private final Map<String, Polyline> geometries = new HashMap<>();
    private final List<GmnsLink> roads = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> otherUses = new TreeSet<>();
    private final List<String> misdrawn = new ArrayList<>();
    private int otherUseCount;
    private int unstatedDirections;

    private GmnsReader(Source links, NodeFile nodes, ImportContext job) {
        this.nodes = nodes;
        table = Table.open(links, "a GMNS link table", COLUMNS, job);
        builder = new NetworkBuilder(links);
    }

    /** A table with a cost column is a link table, unless a config table lies beside it. */
    public static Optional<Risks> read(NetworkReader.Input input, ImportContext job) {
        Source links = input.source();
        Optional<Archive> archive = input.archive();
        boolean loneWorkbook = input.content().isArchive()
                && archive.isEmpty()
                && input.nodes().isEmpty();
        boolean configured = archive.stream()
                .flatMap(files -> files.files().stream())
                .anyMatch(file -> file.name().matches("config" + Table.ENDING));
        if (!input.isTable()
                || loneWorkbook
                || (!configured && LinkTableReader.hasColumns(links, job))
                || Table.find(links, COLUMNS, job)
                        .filter(table -> table.has(DIRECTED) || table.has(LENGTH) || table.has(SPEED))
                        .isEmpty()) {
            return Optional.empty();
        }
        Source nodeTable = input.nodes()
                .orElseThrow(() -> archive.isPresent()
                        ? archive.get().source().error("A GMNS network needs node.csv beside link.csv.")
                        : links.error("The table has no cost column. If it is the link.csv of a GMNS network, give the"
                                + " folder or a zip that holds it and node.csv."));
        job.format("GMNS");
        GmnsConfig config = archive.flatMap(files -> files.find("config" + Table.ENDING))
                .map(file -> GmnsConfig.read(file, job))
                .orElse(GmnsConfig.NONE);
        GmnsReader reader = new GmnsReader(links, NodeFile.read(nodeTable, config.crs(), job), job);
        archive.flatMap(files -> files.find("geometry" + Table.ENDING))
                .ifPresent(file -> reader.readGeometries(file, job));
        if (archive.flatMap(files -> files.find("movement" + Table.ENDING)).isPresent()) {
            job.warn("The table of movements is not read, so every turn is allowed.");
        }
        reader.table.forEach(job.stage("Reading the links", 0.1, 0.9), row -> reader.add(row.withGaps()));
        reader.reportRows(job);
        reader.addLinks(config, job);
        return Optional.of(Risks.none(reader.builder.build(job)));
    }

    private void readGeometries(Source source, ImportContext job) {
        Column id = GEOMETRY_ID.asRequired();
        Column line = GEOMETRY.asRequired();
        nodes.projection()
                .ifPresent(projection -> Table.open(source, "a GMNS geometry table", List.of(id, line), job)
                        .forEach(job.stage("Reading the geometry", 0, 0.1), row -> {
                            List<LatLon> points = WktLines.read(row, line, projection);
                            builder.countPoints(points.size());
                            geometries.put(row.getId(id), Polyline.of(points));
                            source.checkLimit(geometries.size(), Limits.LINKS, "line");
                        }));
    }

    private void add(Row row) {
        String id = row.getId(LINK);
        if (!ids.add(id)) {
            throw row.error("There are two links with the id " + Words.quote(id) + ".");
        }
        table.source().checkLimit(ids.size(), Limits.LINKS, "link");
        builder.countText(id + row.text(NAME));
        String uses = row.text(USES).toLowerCase(Locale.ROOT);
        String type = row.text(TYPE).toLowerCase(Locale.ROOT);
        if (uses.isEmpty()
                ? PATH_TYPE.matcher(type).matches()
                : !CAR_USE.matcher(uses).find()) {
            otherUseCount++;
            otherUses.add(Words.quote(uses.isEmpty() ? type : uses));
            return;
        }
        unstatedDirections += row.has(DIRECTED) ? 0 : 1;
        String from = node(row, FROM);
        String to = node(row, TO);
        List<LatLon> line = line(row, from, to);
        boolean drawn = line.size() > 2;
        if (line.isEmpty() && !row.has(LENGTH)) {
            throw row.error("Link " + id + " has no length, and there are no coordinates to measure it by.");
        }
        roads.add(new GmnsLink(
                row.line(),
                id,
                builder.node(from),
                builder.node(to),
                !row.flag(DIRECTED, true),
                row.text(NAME),
                RoadClasses.of(type),
                row.text(WAY).matches("\\d{1,15}") ? Long.parseLong(row.text(WAY)) : Link.NO_WAY,
                row.amount(LENGTH, Double.NaN),
                row.amount(SPEED, 0),
                line.isEmpty() ? Double.NaN : LatLon.metersAlong(line),
                drawn,
                line.size() > 4 ? Polyline.of(line.subList(2, line.size() - 2)) : Polyline.EMPTY));
    }

    private String node(Row row, Column column) {
        String id = row.getId(column);
        if (!nodes.has(id)) {
            throw row.error(column, "is not in the node table.");
        }
        return id;
    }

    /** The first node, then any geometry, then the last node. The ends show its direction better than dir_flag does. */
    private List<LatLon> line(Row row, String from, String to) {
        if (nodes.projection().isEmpty()) {
            return List.of();
        }
        LatLon start = nodes.findPosition(from).orElseThrow();
        LatLon end = nodes.findPosition(to).orElseThrow();
        List<LatLon> line = new ArrayList<>(
                row.has(GEOMETRY)
                        ? WktLines.read(row, GEOMETRY, nodes.projection().get())
                        : geometries.getOrDefault(row.text(GEOMETRY_ID), Polyline.EMPTY));
        builder.countPoints(line.size());
        if (!line.isEmpty()) {
            LatLon first = line.get(0);
            LatLon last = line.get(line.size() - 1);
            double along = Math.max(start.metersTo(first), end.metersTo(last));
            double against = Math.max(start.metersTo(last), end.metersTo(first));
            if (Math.min(along, against) > LOOSE_END_METERS) {
                misdrawn.add(row.text(LINK));
                line.clear();
            } else if (against < along) {
                Collections.reverse(line);
            }
        }
        line.add(0, start);
        line.add(end);
        return line;
    }

    private void reportRows(ImportContext job) {
        if (roads.isEmpty()) {
            throw table.source()
                    .error("It has no links that a car can use"
                            + (otherUses.isEmpty() ? "." : ", only links for " + Words.some(otherUses) + "."));
        }
        job.dropped(otherUseCount, "link", "not for cars, but for " + Words.some(otherUses) + ".");
        if (unstatedDirections > 0) {
            job.assumed("Where directed is not given (" + Words.count(unstatedDirections, "link")
                    + "), a link runs one way only.");
        }
        if (!misdrawn.isEmpty()) {
            job.warn("The geometry of " + Words.count(misdrawn.size(), "link")
                    + " does not end at the link's nodes, and was left out: " + Words.some(misdrawn) + ".");
        }
    }

    private void addLinks(GmnsConfig config, ImportContext job) {
        double[] metersPerUnit = roads.stream()
                .filter(road -> road.length() > 0 && road.drawnMeters() > 0)
                .mapToDouble(road -> road.drawnMeters() / road.length())
                .toArray();
        boolean hasLengths = roads.stream().anyMatch(road -> road.length() > 0);
        GmnsUnits units = GmnsUnits.choose(config, metersPerUnit, hasLengths, table.source(), job);
        for (GmnsLink road : roads) {
            if (!(road.meters(units) < Cost.MAX_MINUTES) || (road.speed() > 0 && road.speed() < 0.1)) {
                throw table.source().error(road.line(), "Link " + road.id() + " has an impossible length or speed.");
            }
            builder.add(road.forward(units));
            if (road.twoWay()) {
                String id = road.id() + "r";
                while (!ids.add(id)) {
                    id += "r";
                }
                builder.add(road.backward(id, units));
            }
        }
        nodes.applyTo(builder);
        reportLinks(units, job);
    }

    private void reportLinks(GmnsUnits units, ImportContext job) {
        long twoWay = roads.stream().filter(GmnsLink::twoWay).count();
        if (twoWay > 0) {
            job.kept(Words.count(twoWay, "two-way link") + ", each as two links; the way back adds r to the id.");
        }
        long unmeasured =
                roads.stream().filter(road -> Double.isNaN(road.length())).count();
        if (unmeasured > 0) {
            job.assumed("The length of " + Words.count(unmeasured, "link") + " is measured from the coordinates.");
        }
        long speedless = roads.stream().filter(road -> road.speed() == 0).count();
        if (speedless > 0) {
            job.assumed("With no free_speed (" + Words.count(speedless, "link")
                    + "), cars drive at a speed typical of the road's class.");
        }
        List<String> disagreeing = roads.stream()
                .filter(road -> road.disagrees(units))
                .map(road -> road.id() + " (" + Math.round(road.meters(units)) + " m stated, "
                        + Math.round(road.drawnMeters()) + " m drawn)")
                .toList();
        if (!disagreeing.isEmpty()) {
            job.warn("The stated length and the geometry disagree on " + Words.count(disagreeing.size(), "link")
                    + ", and the stated length was used: " + Words.some(disagreeing) + ".");
        }
    }
}
