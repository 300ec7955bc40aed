package org.outrider.formats.export;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.formats.export.Item.Kind;
import org.outrider.network.LatLon;

/**
 * GPX 1.1 for drivers: a track for each probe, or for each of the fleet's routes where the plan is sensors.
 *
 * <p>They are tracks because a navigator would find its own way between the points of a GPX route.
 */
public final class GpxExport {
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;
    private final boolean severalTrips;

    private GpxExport(XMLStreamWriter xml, boolean severalTrips) {
        this.xml = xml;
        this.severalTrips = severalTrips;
    }

    public static void write(Problem problem, Result result, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
            Kind tracks = result.plan().probes().isEmpty() ? Kind.ROUTE : Kind.PROBE;
            new GpxExport(xml, problem.trips().size() > 1).writeDocument(Items.of(problem, result), tracks);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void writeDocument(List<Item> items, Kind tracks) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Outrider");
        for (Item item : items) {
            if (item.shape().size() == 1 && (item.kind() != Kind.TURN_BACK || tracks == Kind.ROUTE)) {
                startPoint("wpt", item.shape().get(0));
                describe(item);
                xml.writeEndElement();
            }
        }
        for (Item item : items) {
            if ((item.kind() == tracks || item.kind() == (tracks == Kind.ROUTE ? Kind.NEXT_WAY : Kind.PROBE_ROUTE))
                    && !item.shape().isEmpty()) {
                writeTrack(item);
            }
        }
        xml.writeEndDocument();
    }

    private void writeTrack(Item item) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("trk");
        describe(item);
        xml.writeStartElement("trkseg");
        for (LatLon point : item.shape()) {
            startPoint("trkpt", point);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private void startPoint(String element, LatLon point) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("lat", Degrees.of(point.lat()).toPlainString());
        xml.writeAttribute("lon", Degrees.of(point.lon()).toPlainString());
    }

    /** Users' text goes only in the name, since some viewers show a description as HTML. */
    private void describe(Item item) throws XMLStreamException {
        String numbered = item.number() + ": " + item.name();
        String name = switch (item.kind()) {
            case SENSOR -> "Sensor " + numbered;
            case CHECKPOINT -> "Probe " + item.number() + " reports on " + item.name();
            case ORIGIN -> "Start";
            case DEPOT -> "Depot";
            case TURN_BACK -> "Route " + item.number() + " may be closed at " + item.name();
            case NEXT_WAY -> "Next best way from route " + numbered;
            case DESTINATION -> "Destination " + item.number();
            case PROBE -> "Probe " + numbered;
            case PROBE_ROUTE -> "Probe route " + numbered;
            default -> "Route " + numbered;
        };
        element("name", severalTrips && !item.trip().isEmpty() ? name + " (" + item.trip() + ")" : name);
        element("type", item.kind().id());
    }

    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(NOT_XML.matcher(text).replaceAll(" "));
        xml.writeEndElement();
    }
}
