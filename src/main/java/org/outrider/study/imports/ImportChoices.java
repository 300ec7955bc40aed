package org.outrider.study.imports;

import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.TimeUnit;

/**
 * What the user states about a file because the file does not. Stored as JSON.
 *
 * @param timeUnit null to go by the file
 * @param crs a code such as EPSG:32722, or empty to go by the file
 * @param encoding a code page such as windows-1251, or empty to go by the file
 * @param nodeTableName the name of the node table that comes with the file, or empty if none does
 */
public record ImportChoices(@Nullable TimeUnit timeUnit, String crs, String encoding, String nodeTableName) {
    public static final ImportChoices NONE = new ImportChoices(null, "", "", "");

    /** All but the node table, which has to be on disk first. */
    public ImportOptions toOptions() {
        ImportOptions options = ImportOptions.DEFAULT;
        options = timeUnit == null ? options : options.withTimeUnit(timeUnit);
        options = crs.isBlank() ? options : options.withCrs(crs.strip());
        return encoding.isBlank() ? options : options.withEncoding(encoding);
    }
}
