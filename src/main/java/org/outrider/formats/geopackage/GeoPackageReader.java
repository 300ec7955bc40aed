package org.outrider.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.report.Words;

/** Reads one layer of a GeoPackage, which is an SQLite database with well-known binary behind a short header. */
public final class GeoPackageReader {

    private static final String MAGIC = "SQLite format 3\0";

    /** Views are left out, since reading one runs a query that came with the file. */
    private static final String LAYERS = """
            SELECT g.table_name, g.column_name, g.srs_id
            FROM gpkg_geometry_columns g JOIN sqlite_master m ON lower(m.name) = lower(g.table_name)
            WHERE m.type = 'table' AND upper(g.geometry_type_name) NOT LIKE '%POINT' AND upper(g.geometry_type_name) NOT LIKE '%LINESTRING'
            ORDER BY g.table_name""";

    private record LayerTable(String name, String geometryColumn, int system) {}

    private interface Work<T> {
        T on(Connection database) throws SQLException;
    }

    private GeoPackageReader() {}

    /** The layers that may hold polygons; none for a file in another format. */
    public static List<String> layerNames(Source source) throws IOException {
        return isSqlite(source) ? open(source, database -> namesOf(tables(database))) : List.of();
    }

    public static boolean read(FeatureLayer layer, Content content, Optional<Archive> archive, ImportContext job)
            throws IOException {
        if (!isSqlite(layer.source)) {
            return false;
        }
        job.format("GeoPackage");
        return open(layer.source, database -> {
            LayerTable table = choose(tables(database), layer);
            job.kept("The layer " + Words.quote(table.name()) + ".");
            layer.crs(systemOf(database, table));
            if (layer.crs().isEmpty() && job.options().crs().isEmpty()) {
                job.warn(
                        "The layer states no coordinate system, so its coordinates were taken as longitude and latitude.");
            }
            readFeatures(database, table, layer);
            return true;
        });
    }

    private static boolean isSqlite(Source source) throws IOException {
        return Content.of(source) != Content.FOLDER
                && new String(source.head(), StandardCharsets.ISO_8859_1).startsWith(MAGIC);
    }

    /** SQLite needs a file of its own, and the source may be packed. */
    private static <T> T open(Source source, Work<T> work) throws IOException {
        Path copy = Files.createTempFile("outrider-", ".gpkg");
        try {
            try (InputStream in = source.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + copy.toUri() + "?immutable=1")) {
                checkCatalogue(database, source);
                return work.on(database);
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void checkCatalogue(Connection database, Source source) throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet found = query.executeQuery(
                        "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND lower(name) IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")) {
            if (!found.next() || found.getInt(1) < 2) {
                throw source.error("This is an SQLite database, but not a GeoPackage with layers of features.");
            }
        }
    }

    private static List<LayerTable> tables(Connection database) throws SQLException {
        List<LayerTable> tables = new ArrayList<>();
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery(LAYERS)) {
            while (rows.next()) {
                tables.add(new LayerTable(rows.getString(1), rows.getString(2), rows.getInt(3)));
            }
        }
        return tables;
    }

    private static List<String> namesOf(List<LayerTable> tables) {
        return tables.stream().map(LayerTable::name).toList();
    }

    private static LayerTable choose(List<LayerTable> tables, FeatureLayer layer) {
        if (tables.isEmpty()) {
            throw layer.source.error("The GeoPackage has no layer of polygons.");
        }
        String wanted = layer.wantedName();
        return tables.stream()
                .filter(table ->
                        wanted.isEmpty() ? tables.size() == 1 : table.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> layer.source.error((wanted.isEmpty()
                                ? "It has several layers of polygons."
                                : "It has no layer of polygons called " + Words.quote(wanted) + ".")
                        + " Choose from "
                        + namesOf(tables).stream().map(Words::quote).collect(Collectors.joining(", "))
                        + ". A command takes the name as --hazard-layer."));
    }

    /** A code or well-known text; empty if the system is undefined. */
    private static String systemOf(Connection database, LayerTable table) throws SQLException {
        try (PreparedStatement query = database.prepareStatement(
                "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
            query.setInt(1, table.system());
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    return "";
                }
                if ("EPSG".equalsIgnoreCase(row.getString(1))) {
                    return "EPSG:" + row.getInt(2);
                }
                String definition = Objects.requireNonNullElse(row.getString(3), "undefined");
                return definition.equalsIgnoreCase("undefined") || definition.contains("Undefined SRS")
                        ? ""
                        : definition;
            }
        }
    }

    private static void readFeatures(Connection database, LayerTable table, FeatureLayer layer) throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet rows =
                        query.executeQuery("SELECT * FROM \"" + table.name().replace("\"", "\"\"") + "\"")) {
            ResultSetMetaData columns = rows.getMetaData();
            while (rows.next()) {
                Map<String, String> attributes = new HashMap<>();
                List<List<double[]>> polygons = List.of();
                for (int column = 1; column <= columns.getColumnCount(); column++) {
                    String name = columns.getColumnName(column);
                    Object value = rows.getObject(column);
                    if (value instanceof byte[] blob) {
                        polygons = name.equalsIgnoreCase(table.geometryColumn())
                                ? GeometryBlobs.polygons(blob, layer)
                                : polygons;
                    } else if (value != null) {
                        layer.put(attributes, name, value.toString());
                    }
                }
                layer.add(attributes, polygons, Feature.NO_POINT);
            }
        }
    }
}
