package org.outrider.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;

/** What the user states because the file does not. Immutable; each option is absent by default. */
public final class ImportOptions {
    public static final ImportOptions DEFAULT = new ImportOptions(null, null, null, null);

    /** A file, and what to call it in messages. */
    public record NamedFile(Path path, String name) {}

    private final @Nullable TimeUnit timeUnit;
    private final @Nullable NamedFile nodes;
    private final @Nullable String crs;
    private final @Nullable Charset encoding;

    private ImportOptions(
            @Nullable TimeUnit timeUnit, @Nullable NamedFile nodes, @Nullable String crs, @Nullable Charset encoding) {
        this.timeUnit = timeUnit;
        this.nodes = nodes;
        this.crs = crs;
        this.encoding = encoding;
    }

    /** The unit of the times in a link table, a TNTP file or a table of observations. */
    public ImportOptions withTimeUnit(TimeUnit unit) {
        return new ImportOptions(unit, nodes, crs, encoding);
    }

    /** Coordinates for a link table or a TNTP file: a node table, a TNTP node file or GeoJSON points. */
    public ImportOptions withNodes(Path file, String displayName) {
        return new ImportOptions(timeUnit, new NamedFile(file, displayName), crs, encoding);
    }

    /** The system of the file's coordinates, such as {@code EPSG:32722}. It overrides what the file says. */
    public ImportOptions withCrs(String code) {
        return new ImportOptions(timeUnit, nodes, code, encoding);
    }

    /** The code page, such as {@code windows-1251}, of text that is not in Unicode. */
    public ImportOptions withEncoding(String name) {
        try {
            return new ImportOptions(timeUnit, nodes, crs, Charset.forName(name.strip()));
        } catch (IllegalArgumentException e) {
            throw new InputException("There is no encoding \"" + name + "\". An example is windows-1250.", e);
        }
    }

    public Optional<TimeUnit> timeUnit() {
        return Optional.ofNullable(timeUnit);
    }

    public Optional<NamedFile> nodes() {
        return Optional.ofNullable(nodes);
    }

    public Optional<String> crs() {
        return Optional.ofNullable(crs);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }
}
