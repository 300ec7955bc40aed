package org.outrider.formats.kml;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Xml;
import org.outrider.report.Words;

/** Reads the placemarks of a KML file. Their name, folder and extended data become attributes. */
public final class KmlReader {
    private static final Pattern LOOSE_COMMA = Pattern.compile("\\s{0,9},\\s{0,9}");

    private final FeatureLayer layer;
    private final XMLStreamReader xml;
    private final ImportContext job;

    /** The files of the same KMZ, which are read whether or not they are linked to. */
    private final Set<String> packed;

    private KmlReader(FeatureLayer layer, XMLStreamReader xml, Set<String> packed, ImportContext job) {
        this.packed = packed;
        this.layer = layer;
        this.xml = xml;
        this.job = job;
    }

    public static boolean read(FeatureLayer layer, Content content, Optional<Archive> archive, ImportContext job)
            throws IOException {
        if (content == Content.XML) {
            readFile(layer.source, Set.of(), layer, job);
            return true;
        }
        if (archive.flatMap(files -> files.find("doc\\.kml")).isEmpty()) {
            return false;
        }
        // GDAL and QGIS put each layer in a file of its own, and only links to them in doc.kml.
        List<Archive.File> files = archive.get().files().stream()
                .filter(file -> file.name().endsWith(".kml"))
                .toList();
        Set<String> paths = files.stream().map(Archive.File::path).collect(Collectors.toSet());
        for (Archive.File file : files) {
            readFile(file.source(), paths, layer, job);
        }
        return true;
    }

    private static void readFile(Source source, Set<String> packed, FeatureLayer layer, ImportContext job)
            throws IOException {
        job.format("KML");
        Xml.read(source, job.stage("Reading the file", 0, 0.7), xml -> {
            if (!Xml.name(xml).matches("kml|Document|Folder")) {
                throw FeatureLayer.notALayer(source);
            }
            new KmlReader(layer, xml, packed, job).readContainer();
        });
    }

    private void readContainer() throws XMLStreamException {
        boolean isFolder = Xml.name(xml).equals("Folder");
        String name = "";
        while (Xml.nextChild(xml)) {
            switch (Xml.name(xml)) {
                case "name" -> name = Xml.text(xml);
                case "Document", "Folder" -> readContainer();
                case "Placemark" -> {
                    Map<String, String> attributes = new HashMap<>();
                    List<List<double[]>> polygons = new ArrayList<>();
                    layer.put(attributes, "folder", isFolder ? name : "");
                    readPlacemark(attributes, polygons);
                    layer.add(attributes, polygons, Feature.NO_POINT);
                }
                case "NetworkLink", "GroundOverlay" -> {
                    if (!packed.contains(linkTarget())) {
                        job.warn("The file has images or links to other files, which are not read.");
                    }
                }
                default -> Xml.skip(xml);
            }
        }
    }

    private void readPlacemark(Map<String, String> attributes, List<List<double[]>> polygons)
            throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            String name = Xml.attribute(xml, "name");
            switch (Xml.name(xml)) {
                case "name" -> layer.put(attributes, "name", Xml.text(xml));
                case "SimpleData" -> layer.put(attributes, name, Xml.text(xml));
                case "Data" -> layer.put(attributes, name, dataValue());
                case "ExtendedData", "SchemaData", "MultiGeometry" -> readPlacemark(attributes, polygons);
                case "Polygon" -> {
                    List<double[]> rings = new ArrayList<>();
                    readRings(rings, true);
                    polygons.add(rings);
                }
                default -> Xml.skip(xml);
            }
        }
    }

    /** In lower case; empty if the element links to nothing. */
    private String linkTarget() throws XMLStreamException {
        String target = "";
        while (Xml.nextChild(xml)) {
            String found = Xml.name(xml).equals("href") ? Xml.text(xml).strip().toLowerCase(Locale.ROOT) : linkTarget();
            target = found.isEmpty() ? target : found;
        }
        return target;
    }

    private String dataValue() throws XMLStreamException {
        String value = "";
        while (Xml.nextChild(xml)) {
            boolean isValue = Xml.name(xml).equals("value");
            String text = Xml.text(xml);
            value = isValue ? text : value;
        }
        return value;
    }

    private void readRings(List<double[]> rings, boolean outer) throws XMLStreamException {
        while (Xml.nextChild(xml)) {
            if (Xml.name(xml).equals("coordinates")) {
                rings.add(outer ? 0 : rings.size(), ring());
            } else {
                readRings(rings, outer && !Xml.name(xml).equals("innerBoundaryIs"));
            }
        }
    }

    private double[] ring() throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        layer.countRing();
        DoubleArrayList ring = new DoubleArrayList();
        StringTokenizer positions =
                new StringTokenizer(LOOSE_COMMA.matcher(Xml.text(xml)).replaceAll(","));
        while (positions.hasMoreTokens()) {
            String position = positions.nextToken();
            String[] numbers = position.split(",", 4);
            layer.countPoints(1);
            try {
                if (numbers.length < 2 || numbers.length > 3) {
                    throw new NumberFormatException();
                }
                ring.add(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
            } catch (NumberFormatException e) {
                throw layer.source.error(line, Words.quote(position) + " is not a longitude and a latitude.");
            }
        }
        return ring.toArray();
    }
}
