package org.outrider.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;

/** Turns a map into a PBF with uncompressed blocks, so that damage to it reaches the decoder. */
public final class PbfSample {
    private PbfSample() {}

    public static byte[] of(String xml) {
        try {
            ImportContext job = new ImportContext(ImportOptions.DEFAULT, ImportMonitor.NONE);
            Extract extract = new Extract(Source.of(xml.getBytes(UTF_8), "map"), new CarRules(), job);
            Path file = Files.createTempFile("sample", ".pbf");
            CleanPbf.write(extract, WayPart.allOf(extract), file);
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
