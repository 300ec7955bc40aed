package org.outrider.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes small xlsx files and shapefiles. */
final class Binaries {
    private Binaries() {}

    /** Each sheet is given as CSV. "70%" is stored as 0.7 in a percent format, "@45413" as a date, "=" as a formula. */
    static byte[] xlsx(String... sheets) {
        return FileTest.zip(xlsxParts(sheets));
    }

    static Object[] xlsxParts(String... sheets) {
        List<Object> files = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int at = 1; at <= sheets.length; at++) {
            tabs.append("<sheet name='Tab " + at + "' r:id='rId" + at + "'/>");
            links.append("<Relationship Id='rId" + at + "' Target='worksheets/sheet" + at + ".xml'/>");
            files.addAll(List.of("xl/worksheets/sheet" + at + ".xml", sheet(sheets[at - 1], texts)));
        }
        files.addAll(
                List.of(
                        "xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + tabs + "</sheets></workbook>",
                        "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>",
                        "xl/sharedStrings.xml", "<sst>" + String.join("", texts) + "</sst>",
                        "xl/styles.xml",
                                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mmm'/></numFmts>"
                                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></styleSheet>"));
        return files.toArray();
    }

    private static String sheet(String csv, List<String> texts) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int row = 0;
        for (String line : csv.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'A';
            for (String cell : line.split(",", -1)) {
                String start = "<c r='" + column++ + row + "'";
                if (cell.matches("[\\d.]+")) {
                    xml.append(start + "><v>" + new BigDecimal(Double.parseDouble(cell)) + "</v></c>");
                } else if (cell.matches("\\d+%")) {
                    xml.append(start + " s='1'><v>" + Integer.parseInt(cell.replace("%", "")) / 100.0 + "</v></c>");
                } else if (cell.startsWith("@")) {
                    xml.append(start + " s='2'><v>" + cell.substring(1) + "</v></c>");
                } else if (cell.equals("=")) {
                    xml.append(start + "><f>A1</f></c>");
                } else if (!cell.isEmpty()) {
                    xml.append(start + " t='s'><v>" + texts.size() + "</v></c>");
                    texts.add("<si><r><t>" + cell.charAt(0) + "</t></r><r><t>" + cell.substring(1) + "</t></r></si>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    /** A PolygonZ shape for each list of rings. A ring is x, y, x, y and so on. */
    static byte[] shp(List<List<double[]>> shapes) {
        ByteBuffer out = ByteBuffer.allocate(1 << 14);
        out.putInt(9994).position(100);
        for (List<double[]> rings : shapes) {
            int points = rings.stream().mapToInt(ring -> ring.length / 2).sum();
            int size = 44 + 4 * rings.size() + 16 * points + 16 + 8 * points;
            out.order(ByteOrder.BIG_ENDIAN).putInt(1).putInt(size / 2);
            int end = out.position() + size;
            out.order(ByteOrder.LITTLE_ENDIAN).putInt(15).put(new byte[32]);
            out.putInt(rings.size()).putInt(points);
            int start = 0;
            for (double[] ring : rings) {
                out.putInt(start);
                start += ring.length / 2;
            }
            rings.forEach(ring -> Arrays.stream(ring).forEach(out::putDouble));
            out.position(end);
        }
        out.order(ByteOrder.BIG_ENDIAN).putInt(24, out.position() / 2);
        return Arrays.copyOf(out.array(), out.position());
    }

    /** One text field. A value that starts with a star marks its row as deleted. */
    static byte[] dbf(String field, Charset charset, String... values) {
        ByteBuffer out = ByteBuffer.allocate(65 + 21 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(3).putInt(values.length).putShort((short) 65).putShort((short) 21);
        out.position(32).put(field.getBytes(US_ASCII));
        out.put(43, (byte) 'C').put(48, (byte) 20).put(64, (byte) 0x0D).position(65);
        for (String value : values) {
            out.put(Arrays.copyOf(((value.startsWith("*") ? "" : " ") + value + " ".repeat(20)).getBytes(charset), 21));
        }
        return out.array();
    }
}
