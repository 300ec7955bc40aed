package org.outrider.formats.geojson;

import com.carrotsearch.hppc.DoubleArrayList;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.JsonText;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** Reads GeoJSON as a stream. Members may come in any order, so a geometry's type is applied once its object ends. */
public final class GeoJsonReader {
    private final FeatureLayer layer;
    private final JsonParser json;

    /** What one feature or geometry has shown so far. */
    private static final class Parts {
        final Map<String, String> attributes = new HashMap<>();
        final List<List<double[]>> polygons = new ArrayList<>();
        double[] point = Feature.NO_POINT;
    }

    /** The arrays of one "coordinates" member: a single position, or runs of positions grouped by their parent. */
    private static final class Coordinates {
        final List<List<double[]>> groups = new ArrayList<>();
        double[] position = Feature.NO_POINT;
    }

    private GeoJsonReader(FeatureLayer layer, JsonParser json) {
        this.layer = layer;
        this.json = json;
    }

    public static boolean read(FeatureLayer layer, Content content, Optional<Archive> archive, ImportContext job)
            throws IOException {
        if (content != Content.JSON) {
            return false;
        }
        job.format("GeoJSON");
        return JsonText.read(layer.source, job, json -> {
            GeoJsonReader reader = new GeoJsonReader(layer, json);
            // Some tools write a list of features, or one on each line, with no collection around them.
            while (json.nextToken() != null) {
                if (json.currentToken() == JsonToken.START_ARRAY) {
                    reader.readList("features", new Parts());
                } else {
                    reader.readFeature();
                }
            }
            return true;
        });
    }

    private void readFeature() throws IOException {
        Parts parts = new Parts();
        String type = readObject(parts);
        if (type.isEmpty()
                && json.getParsingContext().inRoot()
                && layer.features().isEmpty()) {
            throw FeatureLayer.notALayer(layer.source);
        }
        if (type.equals("topology")) {
            throw layer.source.error("This is TopoJSON. Save it as GeoJSON.");
        }
        if (!type.equals("featurecollection")) {
            layer.add(parts.attributes, parts.polygons, parts.point);
        }
    }

    /** Returns the object's type in lower case. */
    private String readObject(Parts parts) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw error("A feature or a geometry should start here with {.");
        }
        String type = "";
        String id = "";
        Coordinates coordinates = new Coordinates();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = FeatureLayer.key(json.currentName());
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (member) {
                case "type" -> type = scalar().strip().toLowerCase(Locale.ROOT);
                case "id" -> id = scalar();
                case "crs" -> readCrs();
                case "properties" -> readProperties(parts.attributes);
                case "geometry" -> readGeometry(parts);
                case "coordinates" -> readCoordinates(coordinates);
                case "features", "geometries" -> readList(member, parts);
                default -> json.skipChildren();
            }
        }
        if (!parts.attributes.containsKey("id")) {
            layer.put(parts.attributes, "id", id);
        }
        if (type.endsWith("polygon")) {
            if (coordinates.position.length > 0) {
                throw error("The coordinates of a polygon should be a list of rings.");
            }
            parts.polygons.addAll(coordinates.groups);
        } else if (type.equals("point")) {
            parts.point = coordinates.position;
        }
        return type;
    }

    private void readGeometry(Parts parts) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT && readObject(parts).isEmpty()) {
            throw error("The geometry has no GeoJSON type. If this is Esri JSON, save it as GeoJSON.");
        }
        json.skipChildren();
    }

    private void readList(String member, Parts parts) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw error("The " + member + " should be a list in [ ].");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (member.equals("geometries")) {
                readGeometry(parts);
            } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                readFeature();
            }
        }
    }

    private void readProperties(Map<String, String> attributes) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            layer.put(attributes, name, scalar());
        }
    }

    /** The 2008 form: {"type": "name", "properties": {"name": "EPSG:32722"}}, or an older one with a code. */
    private void readCrs() throws IOException {
        String crs = json.currentToken().isScalarValue() ? json.getText() : "unnamed";
        for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue() && String.valueOf(json.currentName()).matches("(?i)name|code")) {
                crs = json.getText();
            }
        }
        layer.crs(crs);
    }

    /** Empty for null, a list or an object. */
    private String scalar() throws IOException {
        boolean plain = json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL;
        json.skipChildren();
        return plain ? json.getText() : "";
    }

    private void readCoordinates(Coordinates coordinates) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw error("Coordinates should be a list in [ ].");
        }
        List<double[]> runs = new ArrayList<>();
        DoubleArrayList position = new DoubleArrayList(2);
        readArray(position, runs, coordinates.groups);
        coordinates.position = position.toArray();
        // A lone run is a line, or a polygon that was typed with one pair of brackets too few.
        if (!runs.isEmpty()) {
            coordinates.groups.add(runs);
        }
    }

    /** A position goes to its parent's run, a run to its parent's group, and a group to the result. */
    private void readArray(DoubleArrayList parentRun, List<double[]> parentGroup, List<List<double[]>> groups)
            throws IOException {
        if (json.nextToken().isScalarValue()) {
            double x = number();
            json.nextToken();
            parentRun.add(x, number());
            layer.countPoints(1);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return;
        }
        DoubleArrayList run = new DoubleArrayList();
        List<double[]> group = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                throw error("Coordinates should be lists of numbers.");
            }
            readArray(run, group, groups);
        }
        if (!run.isEmpty()) {
            layer.countRing();
            parentGroup.add(run.toArray());
        }
        if (!group.isEmpty()) {
            groups.add(group);
        }
    }

    private double number() throws IOException {
        double value = json.getValueAsDouble(Double.NaN);
        if (!Double.isFinite(value) || json.currentToken().isBoolean() || json.currentToken() == JsonToken.VALUE_NULL) {
            throw error("A position needs two numbers, and has " + Words.quote(json.getText()) + ".");
        }
        return value;
    }

    private InputException error(String reason) {
        return layer.source.error(json.currentLocation().getLineNr(), reason);
    }
}
