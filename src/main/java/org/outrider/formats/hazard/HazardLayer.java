package org.outrider.formats.hazard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportReport;
import org.outrider.formats.geo.Areas;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.geo.LayerReader;
import org.outrider.formats.geo.Projection;
import org.outrider.formats.geojson.GeoJsonReader;
import org.outrider.formats.geopackage.GeoPackageReader;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.io.Source;
import org.outrider.formats.kml.KmlReader;
import org.outrider.formats.shapefile.ShapefileReader;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.report.RuleText;
import org.outrider.report.Words;

/** The polygons of a GeoJSON, GeoPackage, KML or KMZ file or a zipped shapefile. Read one, then make rules. */
public final class HazardLayer {
    /** Each is asked in turn. */
    private static final List<LayerReader> FORMATS =
            List.of(GeoPackageReader::read, GeoJsonReader::read, ShapefileReader::read, KmlReader::read);

    /** The number is the feature's place in the file, from 1. */
    record Shape(int number, Feature feature, Envelope bounds) {}

    final Source source;
    final Projection projection;

    /** Empty unless a layer was chosen by name. */
    final String name;

    final List<Shape> shapes = new ArrayList<>();

    private final List<String> attributes;
    private final ImportReport report;

    private HazardLayer(Source source, FeatureLayer layer, ImportContext job) {
        this.source = source;
        name = layer.wantedName();
        projection = layer.projection(job);
        attributes = layer.attributeNames();
        for (int at = 0; at < layer.features().size(); at++) {
            Feature feature = layer.features().get(at);
            try {
                Envelope bounds = Areas.boundsOf(feature, projection);
                if (!bounds.isNull()) {
                    shapes.add(new Shape(at + 1, feature, bounds));
                }
            } catch (InputException e) {
                throw source.error("Feature " + (at + 1) + ": " + e.getMessage());
            }
        }
        if (shapes.isEmpty()) {
            throw source.error("The layer has no polygons. Points and lines cannot be used as hazards;"
                    + " give them a width (a buffer) in a GIS first.");
        }
        job.dropped(layer.features().size() - shapes.size(), "feature", "with no polygon, such as points and lines.");
        report = job.report();
    }

    /** Of the options, the coordinate system and the encoding apply. */
    public static HazardLayer read(Path file, String displayName, ImportOptions options) {
        return read(file, displayName, options, "");
    }

    /** Reads the layer of this name from a GeoPackage. The name may be empty if there is only one. */
    public static HazardLayer read(Path file, String displayName, ImportOptions options, String layerName) {
        Source source = Source.of(file, displayName);
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        return source.reading(() -> new HazardLayer(source, readFeatures(source, layerName, job), job));
    }

    /** The layers to choose from; none for a format that has only one. */
    public static List<String> layerNames(Path file, String displayName) {
        Source source = Source.of(file, displayName);
        return source.reading(() -> GeoPackageReader.layerNames(
                Content.of(source).isArchive()
                        ? Archive.of(source).find(".*\\.gpkg").orElse(source)
                        : source));
    }

    /** Whether some polygon is so large that it should be cut into cells. */
    public boolean hasVastPolygon() {
        return shapes.stream()
                .map(Shape::bounds)
                .anyMatch(box ->
                        new LatLon(box.getMinY(), box.getMinX()).metersTo(new LatLon(box.getMaxY(), box.getMaxX()))
                                > RuleText.FAR_METERS);
    }

    private static FeatureLayer readFeatures(Source source, String layerName, ImportContext job) throws IOException {
        Content content = Content.of(source);
        Optional<Archive> archive = content.isArchive() ? Optional.of(Archive.of(source)) : Optional.empty();
        FeatureLayer layer = new FeatureLayer(source, layerName);
        for (LayerReader reader : FORMATS) {
            if (reader.read(layer, content, archive, job)) {
                return layer;
            }
        }
        Optional<Source> only = archive.flatMap(files -> files.find(".*\\.(km[lz]|(geo)?json|gpkg|zip)"));
        return readFeatures(only.orElseThrow(() -> FeatureLayer.notALayer(source)), layerName, job);
    }

    /** The attributes that some feature has a value for. */
    public List<String> attributes() {
        return attributes;
    }

    /** How many polygons have each value of an attribute, in any letter case. The empty value stands for none. */
    public Map<String, Integer> values(String attribute) {
        String key = FeatureLayer.key(getAttribute(attribute));
        Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        shapes.forEach(shape -> counts.merge(shape.feature().firstOf(key), 1, Integer::sum));
        return counts;
    }

    /** Cuts the polygons to the network's surroundings and repairs them. The report covers the reading too. */
    public ImportedRules toRules(Network network, HazardChoices choices) {
        return new HazardRules(this, network, choices, ImportContext.following(report)).build();
    }

    /** The attribute as the file spells it. */
    String getAttribute(String name) {
        return attributes.stream()
                .filter(attribute -> FeatureLayer.key(attribute).equals(FeatureLayer.key(name)))
                .findFirst()
                .orElseThrow(() -> source.error("No polygon has a value for " + Words.quote(name) + ". "
                        + (attributes.isEmpty()
                                ? "The layer has no attributes."
                                : "The attributes are " + String.join(", ", attributes) + ".")));
    }
}
