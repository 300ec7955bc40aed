package org.outrider.formats.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.network.LatLon;

/** The plan, the trips' ends and the routes as RFC 7946 features, all with the same fields. */
public final class GeoJsonExport {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private GeoJsonExport() {}

    public static void write(Problem problem, Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Item item : Items.of(problem, result)) {
                if (!item.shape().isEmpty()) {
                    writeFeature(item, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeFeature(Item item, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        List<Object> values = item.values();
        for (int field = 0; field < values.size(); field++) {
            boolean absent = values.get(field) instanceof Double number && number.isNaN();
            json.writeObjectField(Item.FIELDS.get(field), absent ? null : values.get(field));
        }
        json.writeEndObject();
        boolean point = item.shape().size() == 1;
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", point ? "Point" : "LineString");
        json.writeObjectField(
                "coordinates",
                point
                        ? position(item.shape().get(0))
                        : item.shape().stream().map(GeoJsonExport::position).toList());
        json.writeEndObject();
        json.writeEndObject();
    }

    private static List<?> position(LatLon point) {
        return List.of(Degrees.of(point.lon()), Degrees.of(point.lat()));
    }
}
