package org.outrider.formats.nodes;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.geo.Projection;
import org.outrider.formats.geojson.GeoJsonReader;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Lines;
import org.outrider.formats.io.NetworkBuilder;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Text;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Table;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.report.Words;

/** The coordinates of a network's nodes: a node table such as GMNS's, a TNTP node file, or GeoJSON points. */
public final class NodeFile {
    private static final Column ID = Column.text("node_id", "node", "id").asRequired();
    private static final Column X = Column.number("x_coord", "longitude", "lon", "lng", "long", "x", "easting")
            .asRequired();
    private static final Column Y =
            Column.number("y_coord", "latitude", "lat", "y", "northing").asRequired();
    private static final Column TYPE = Column.text("node_type");
    private static final List<Column> COLUMNS = List.of(ID, X, Y, TYPE);

    /** TNTP's header with its semicolon or with spaces, or else a first row of numbers. Anything else is a table. */
    private static final Pattern TNTP_START = Pattern.compile(
            "(?i)[~\\s]*+(node\\w*+\\s++x\\w*+\\s++y\\w*+\\s*+;|node\\w*+ ++x\\w*+ ++y|\\d++\\s++[-.\\d]++\\s++[-.\\d])");

    private record Point(double x, double y) {}

    private final Source source;
    private final Map<String, Point> points = new HashMap<>();
    private final Set<String> zones = new HashSet<>();
    private Optional<Projection> projection = Optional.empty();
    private long idChars;

    private NodeFile(Source source) {
        this.source = source;
    }

    /** The {@code crs} is what another file says of the coordinate system, or empty. */
    public static NodeFile read(Source source, String crs, ImportContext job) {
        NodeFile nodes = new NodeFile(source);
        return source.reading(() -> {
            String definition = crs;
            if (Content.of(source) == Content.JSON) {
                definition = nodes.readGeoJson(job);
            } else if (isTntp(source)) {
                nodes.readTntp(job);
            } else {
                nodes.readTable(Table.open(source, "a node table", COLUMNS, job));
            }
            return nodes.finish(definition, job);
        });
    }

    private static boolean isTntp(Source source) throws IOException {
        return TNTP_START.matcher(Text.peek(source.head())).lookingAt();
    }

    /** The node table on another sheet of a link table's workbook. */
    public static Optional<NodeFile> findSheet(Source workbook, ImportContext job) {
        return Table.find(workbook, COLUMNS, job).map(table -> {
            NodeFile nodes = new NodeFile(table.source());
            nodes.readTable(table);
            return nodes.finish("", job);
        });
    }

    private NodeFile finish(String crs, ImportContext job) {
        if (points.isEmpty()) {
            throw source.error("It has no nodes.");
        }
        projection = Projection.stated(crs, source, job);
        if (projection.isPresent()) {
            return this;
        }
        if (points.values().stream().allMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90)) {
            job.assumed("Coordinates are longitude (x) and latitude (y).");
            projection = Optional.of(Projection.NONE);
        } else {
            job.warn("The coordinates in " + source.name() + " are not longitude and latitude, so the network is"
                    + " drawn as a diagram. To put it on a map, state the coordinate system, such as EPSG:32722.");
        }
        return this;
    }

    private void readTable(Table table) {
        table.forEach(fraction -> {}, row -> {
            String id = row.getId(ID);
            if (!add(id, row.getNumber(X), row.getNumber(Y))) {
                throw row.error(twice(id));
            }
            if (row.text(TYPE).equalsIgnoreCase("centroid")) {
                zones.add(id);
            }
        });
    }

    private void readTntp(ImportContext job) throws IOException {
        Lines.read(source, job, fraction -> {}, (line, text) -> {
            String[] cells = text.replace(';', ' ').strip().split("\\s+", 4);
            if (cells[0].startsWith("~") || (points.isEmpty() && !cells[0].matches("\\d+"))) {
                return;
            }
            try {
                if (!add(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))) {
                    throw source.error(line, twice(cells[0]));
                }
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw source.error(line, Words.quote(text.strip()) + " is not a node with its x and y.");
            }
        });
    }

    private String readGeoJson(ImportContext job) throws IOException {
        String format = job.report().format();
        FeatureLayer layer = new FeatureLayer(source);
        GeoJsonReader.read(layer, Content.JSON, Optional.empty(), job);
        job.format(format);
        for (Feature feature : layer.features()) {
            String id = feature.firstOf("node_id", "node", "id");
            if (feature.point().length > 0 && id.isEmpty()) {
                throw source.error("A point has no node_id or id.");
            }
            if (feature.point().length > 0 && !add(id, feature.point()[0], feature.point()[1])) {
                throw source.error(twice(id));
            }
        }
        return layer.crs();
    }

    /** Returns false if the node already has another position. */
    private boolean add(String id, double x, double y) {
        Point point = new Point(x, y);
        source.checkLimit(points.size(), 2L * Limits.LINKS, "node");
        idChars += id.length();
        source.checkLimit(idChars, Limits.TEXT_CHARS, "node-id character");
        return points.computeIfAbsent(id, added -> point).equals(point);
    }

    private static String twice(String id) {
        return "Node " + id + " is listed twice, in different places.";
    }

    public boolean has(String id) {
        return points.containsKey(id);
    }

    /** Empty when the coordinates cannot be put on the globe. */
    public Optional<Projection> projection() {
        return projection;
    }

    public Optional<LatLon> findPosition(String id) {
        Point point = points.get(id);
        try {
            return point == null ? Optional.empty() : projection.map(system -> system.toLatLon(point.x(), point.y()));
        } catch (InputException e) {
            throw source.error("Node " + id + ": " + e.getMessage());
        }
    }

    public void applyTo(NetworkBuilder builder) {
        if (builder.nodeIds().stream().noneMatch(this::has)) {
            throw source.error(
                    "None of its nodes is in the network, whose nodes are " + Words.some(builder.nodeIds()) + ".");
        }
        for (int node = 0; node < builder.nodeIds().size(); node++) {
            String id = builder.nodeIds().get(node);
            int index = node;
            findPosition(id).ifPresent(position -> builder.place(index, position));
            if (zones.contains(id)) {
                builder.markZone(node);
            }
        }
    }
}
