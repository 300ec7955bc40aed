package org.outrider.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Xml;
import org.outrider.report.Words;

/** What the sheets of an xlsx file share: its texts and its number formats. */
final class Workbook {
    private static final long MAX_TEXT_CHARS = 48 << 20;
    private static final int MAX_STYLES = 100_000;

    /** How a number is shown, where that changes what it means. */
    enum Style {
        PLAIN,
        PERCENT,
        DATE
    }

    final List<String> texts = new ArrayList<>();
    final List<Style> styles = new ArrayList<>();

    private final Source source;
    private final Map<String, String> pathById = new HashMap<>();
    private final Map<String, Style> customFormats = new HashMap<>();
    private long textChars;

    private Workbook(Source source) {
        this.source = source;
    }

    /** The visible sheets, in the order of their tabs. */
    static List<Grid> sheets(Source source, Archive archive) throws IOException {
        Workbook book = new Workbook(source);
        eachElement(archive, "xl/_rels/workbook.xml.rels", book::readRelationship);
        eachElement(archive, "xl/sharedStrings.xml", book::readText);
        eachElement(archive, "xl/styles.xml", book::readStyle);
        List<Grid> sheets = new ArrayList<>();
        eachElement(archive, "xl/workbook.xml", xml -> {
            if (Xml.name(xml).equals("sheet") && Xml.attribute(xml, "state").matches("|visible")) {
                String name = source.name() + ", sheet " + Words.quote(Xml.attribute(xml, "name"));
                archive.findAt(book.pathOf(xml)).ifPresent(sheet -> sheets.add(new Sheet(sheet.renamed(name), book)));
                source.checkLimit(sheets.size(), Limits.ARCHIVE_ENTRIES, "sheet");
            }
        });
        return sheets;
    }

    private static void eachElement(Archive archive, String path, Xml.Parser parser) throws IOException {
        for (Source part : archive.findAt(path).stream().toList()) {
            Xml.read(part, fraction -> {}, xml -> {
                while (Xml.nextElement(xml)) {
                    parser.parse(xml);
                }
            });
        }
    }

    private void readRelationship(XMLStreamReader xml) {
        String target = Xml.attribute(xml, "Target");
        pathById.put(Xml.attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        source.checkLimit(pathById.size(), Limits.ARCHIVE_ENTRIES, "part");
    }

    private String pathOf(XMLStreamReader sheet) {
        for (int at = 0; at < sheet.getAttributeCount(); at++) {
            if (sheet.getAttributeLocalName(at).endsWith(":id")) {
                return pathById.getOrDefault(sheet.getAttributeValue(at), "");
            }
        }
        return "";
    }

    private void readText(XMLStreamReader xml) throws XMLStreamException {
        if (Xml.name(xml).equals("si")) {
            String text = richText(xml);
            texts.add(text);
            textChars += text.length();
            source.checkLimit(texts.size(), Limits.TABLE_ROWS, "different text");
            source.checkLimit(textChars, MAX_TEXT_CHARS, "character");
        }
    }

    /** Joins the runs of a text that is formatted in parts. */
    String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (Xml.nextChild(xml)) {
            switch (Xml.name(xml)) {
                case "t" -> text.append(Xml.text(xml));
                case "r" -> text.append(richText(xml));
                default -> Xml.skip(xml);
            }
            source.checkLimit(text.length(), Limits.LINE_CHARS, "character");
        }
        return text.toString();
    }

    private void readStyle(XMLStreamReader xml) throws XMLStreamException {
        if (Xml.name(xml).equals("numFmt")) {
            String code = Xml.attribute(xml, "formatCode").replaceAll("\"[^\"]*+\"|\\[[^\\[\\]]*+]|[\\\\_*].", "");
            customFormats.putIfAbsent(
                    Xml.attribute(xml, "numFmtId"),
                    code.contains("%") ? Style.PERCENT : code.matches("(?i).*[dmyhs].*") ? Style.DATE : Style.PLAIN);
            source.checkLimit(customFormats.size(), MAX_STYLES, "number format");
        } else if (Xml.name(xml).equals("cellXfs")) {
            while (Xml.nextChild(xml)) {
                String format = Xml.attribute(xml, "numFmtId");
                styles.add(customFormats.getOrDefault(format, builtIn(format)));
                source.checkLimit(styles.size(), MAX_STYLES, "style");
                Xml.skip(xml);
            }
        }
    }

    /** The numbers are those of ECMA-376. */
    private static Style builtIn(String format) {
        if (format.matches("9|10")) {
            return Style.PERCENT;
        }
        return format.matches("1[4-9]|2[0-2]|4[5-7]") ? Style.DATE : Style.PLAIN;
    }
}
