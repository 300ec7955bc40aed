package org.outrider.formats.table;

import java.util.List;

/**
 * A column that a reader looks for.
 *
 * @param names its proper name, then others that it goes by; an earlier one wins where a table has several
 */
public record Column(List<String> names, boolean required, boolean numeric) {
    public static Column text(String... names) {
        return new Column(List.of(names), false, false);
    }

    public static Column number(String... names) {
        return new Column(List.of(names), false, true);
    }

    public Column asRequired() {
        return new Column(names, true, numeric);
    }

    public String name() {
        return names.get(0);
    }
}
