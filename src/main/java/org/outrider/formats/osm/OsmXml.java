package org.outrider.formats.osm;

import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Xml;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.report.Words;

/** Reads OSM XML as the API, JOSM and Overpass write it. */
final class OsmXml {
    private static final int MAX_CHILDREN = 100_000;

    private final Source source;
    private final XMLStreamReader xml;
    private final OsmSink sink;

    private OsmXml(Source source, XMLStreamReader xml, OsmSink sink) {
        this.source = source;
        this.xml = xml;
        this.sink = sink;
    }

    static void read(Source source, DoubleConsumer progress, OsmSink sink) throws IOException {
        Xml.read(source, progress, xml -> new OsmXml(source, xml, sink).readDocument());
    }

    private void readDocument() throws XMLStreamException {
        String root = Xml.name(xml);
        if (!root.equals("osm")) {
            throw source.error(
                    root.equalsIgnoreCase("html")
                            ? "This is a web page, not a map. The download may have failed."
                            : "This is not a map: its XML starts with " + Words.quote(root) + ", not \"osm\".");
        }
        while (Xml.nextElement(xml)) {
            switch (xml.getLocalName()) {
                case "node", "way", "relation" -> readElement(xml.getLocalName());
                case "remark", "error" -> checkRemark(Xml.text(xml).strip());
                default -> {}
            }
        }
    }

    /** Overpass reports a failure halfway through in a remark, and still closes the document properly. */
    private void checkRemark(String remark) {
        if (remark.toLowerCase(Locale.ROOT).contains("error")) {
            throw source.error("The map is incomplete, because the server stopped early: " + Words.quote(remark)
                    + ". Download a smaller area, or try again later.");
        }
    }

    private void readElement(String type) throws XMLStreamException {
        boolean deleted = Xml.attribute(xml, "action").equals("delete")
                || Xml.attribute(xml, "visible").equals("false");
        long id = id("id");
        LatLon position = sink.wantsNodes() && type.equals("node") && !deleted ? position() : null;
        Map<String, Object> tags = new HashMap<>();
        LongArrayList nodes = new LongArrayList();
        List<ReaderRelation.Member> members = new ArrayList<>();
        while (Xml.nextChild(xml)) {
            readChild(tags, nodes, members);
            Xml.skip(xml);
        }
        if (deleted) {
            sink.deleted();
        } else if (position != null) {
            sink.node(id, position.lat(), position.lon(), tags);
        } else if (type.equals("way")) {
            sink.way(id, nodes.toArray(), tags);
        } else if (type.equals("relation")) {
            ReaderRelation relation = new ReaderRelation(0);
            relation.setTags(tags);
            members.forEach(relation::add);
            sink.relation(relation);
        }
    }

    private void readChild(Map<String, Object> tags, LongArrayList nodes, List<ReaderRelation.Member> members) {
        source.checkLimit((long) tags.size() + nodes.size() + members.size(), MAX_CHILDREN, "part of one element");
        switch (xml.getLocalName()) {
            case "tag" -> tags.put(Xml.attribute(xml, "k"), Xml.attribute(xml, "v"));
            case "nd" -> {
                nodes.add(id("ref"));
                // Overpass's "out geom" puts the positions here, and lists no nodes.
                LatLon position = sink.wantsNodes() ? position() : null;
                if (position != null) {
                    sink.node(id("ref"), position.lat(), position.lon(), Map.of());
                }
            }
            case "member" ->
                members.add(new ReaderRelation.Member(
                        switch (Xml.attribute(xml, "type")) {
                            case "node" -> ReaderElement.Type.NODE;
                            case "way" -> ReaderElement.Type.WAY;
                            default -> ReaderElement.Type.RELATION;
                        },
                        Xml.attribute(xml, "ref").isEmpty() ? 0 : id("ref"),
                        Xml.attribute(xml, "role")));
            default -> {}
        }
    }

    private long id(String attribute) {
        try {
            return Long.parseLong(Xml.attribute(xml, attribute).strip());
        } catch (NumberFormatException e) {
            throw error(
                    "The " + attribute + " " + Words.quote(Xml.attribute(xml, attribute)) + " is not a whole number.");
        }
    }

    private @Nullable LatLon position() {
        String lat = Xml.attribute(xml, "lat");
        String lon = Xml.attribute(xml, "lon");
        try {
            return lat.isEmpty() && lon.isEmpty() ? null : new LatLon(Double.parseDouble(lat), Double.parseDouble(lon));
        } catch (NumberFormatException | InputException e) {
            throw error(Words.quote(lat) + " and " + Words.quote(lon) + " are not a latitude and a longitude.");
        }
    }

    private InputException error(String reason) {
        return source.error(xml.getLocation().getLineNumber(), reason);
    }
}
