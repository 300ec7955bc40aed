package org.outrider.formats.gmns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outrider.formats.geo.Projection;
import org.outrider.formats.io.Ids;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;

/**
 * What config.csv says.
 *
 * @param speed the length that a speed counts in an hour
 * @param crs empty when it is not given
 */
record GmnsConfig(Optional<LengthUnit> length, Optional<LengthUnit> speed, String crs) {
    static final GmnsConfig NONE = new GmnsConfig(Optional.empty(), Optional.empty(), "");

    private static final Column LENGTH = Column.text("long_length", "long_lengt");
    private static final Column SPEED = Column.text("speed");
    private static final Column CRS = Column.text("crs");

    static GmnsConfig read(Source source, ImportContext job) {
        // Every column is optional, but it takes one of them to tell the header from a title.
        Column any = Column.text("long_length", "long_lengt", "speed", "crs", "dataset_name")
                .asRequired();
        List<GmnsConfig> rows = new ArrayList<>();
        Table.open(source, "a GMNS config table", List.of(LENGTH, SPEED, CRS, any), job)
                .forEach(fraction -> {}, row -> {
                    if (!rows.isEmpty()) {
                        throw row.error("The table should have only one row.");
                    }
                    Row known = row.withGaps();
                    String crs = Ids.whole(known.longText(CRS));
                    // Read here too, so that a system that is not known is blamed on this file.
                    Projection.stated(crs, source, job);
                    rows.add(new GmnsConfig(length(known), speed(known), crs));
                });
        return rows.isEmpty() ? NONE : rows.get(0);
    }

    private static Optional<LengthUnit> length(Row row) {
        return row.has(LENGTH)
                ? Optional.of(LengthUnit.find(row.text(LENGTH))
                        .orElseThrow(() -> row.error(LENGTH, "is not one of meter, kilometer, foot, mile.")))
                : Optional.empty();
    }

    private static Optional<LengthUnit> speed(Row row) {
        String unit = row.text(SPEED).toLowerCase(Locale.ROOT);
        if (unit.matches("km?ph|km/?hr?|kilomet(er|re)s? per hour")) {
            return Optional.of(LengthUnit.KILOMETRES);
        }
        if (unit.matches("mph|mi/hr?|miles? per hour")) {
            return Optional.of(LengthUnit.MILES);
        }
        if (!unit.isEmpty()) {
            throw row.error(SPEED, "is neither kph nor mph.");
        }
        return Optional.empty();
    }
}
