package org.outrider.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.BufferedReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Reads XML as a stream, within the limits. It loads no DTD and resolves no entity of the document's own. */
public final class Xml {
    private static final int MAX_TEXT_CHARS = 32 << 20;

    /** Work on a document, which starts at its root element. */
    public interface Parser {
        void parse(XMLStreamReader xml) throws XMLStreamException;
    }

    private Xml() {}

    public static void read(Source source, DoubleConsumer progress, Parser parser) throws IOException {
        try (InputStream in = source.open(progress)) {
            XMLStreamReader xml = open(in, source.head());
            while (!xml.isStartElement()) {
                xml.next();
            }
            parser.parse(xml);
            xml.close();
        } catch (XMLStreamException e) {
            if (e.getCause() instanceof CharConversionException) {
                throw source.error("Some of its letters are not in the encoding that it states. Save it as UTF-8.");
            }
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            String message = reason.contains("EOF") || reason.contains("end of input")
                    ? "The file is cut short. Download or copy it again."
                    : "The XML is damaged: " + reason;
            throw e.getLocation() == null
                    ? source.error(message)
                    : source.error(e.getLocation().getLineNumber(), message);
        }
    }

    /** Editors that save as UTF-16, or add a line at the top, leave the declaration as it was. */
    private static XMLStreamReader open(InputStream in, byte[] head) throws IOException, XMLStreamException {
        Optional<Charset> wide = Text.findWideCharset(head);
        if (wide.isEmpty() && Text.peek(head).startsWith("<")) {
            return factory().createXMLStreamReader(in);
        }
        Reader reader =
                new BufferedReader(new InputStreamReader(in, wide.orElse(UTF_8).newDecoder()));
        int letter;
        do {
            reader.mark(1);
            letter = reader.read();
        } while (letter == '\uFEFF' || Character.isWhitespace(letter));
        reader.reset();
        return factory().createXMLStreamReader(reader);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // KML often uses prefixes that it never declares.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, MAX_TEXT_CHARS);
        return factory;
    }

    /** The current element's name, without any prefix. */
    public static String name(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Moves to the next child of the current element, or else to its end. The caller reads or skips each child. */
    public static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        do {
            xml.next();
        } while (!xml.isStartElement() && !xml.isEndElement());
        return xml.isStartElement();
    }

    /** Moves to the start of the next element, at any depth. */
    public static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the current element. */
    public static void skip(XMLStreamReader xml) throws XMLStreamException {
        while (nextChild(xml)) {
            skip(xml);
        }
    }

    /** The text in the current element, without that of any child. Moves to its end. */
    public static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                skip(xml);
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                if (text.append(xml.getText()).length() > MAX_TEXT_CHARS) {
                    throw new XMLStreamException("an element is longer than " + (MAX_TEXT_CHARS >> 20) + " MB.");
                }
            }
        }
        return text.toString();
    }

    /** Empty when the current element has no such attribute. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
