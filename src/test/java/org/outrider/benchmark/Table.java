package org.outrider.benchmark;

import java.util.Locale;

/** Prints Markdown, a row at a time, so that a long benchmark shows where it stands. */
final class Table {
    private Table() {}

    static void head(String... columns) {
        System.out.println();
        row(columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String seconds(double value) {
        return decimal(value, value < 10 ? 2 : 1) + " s";
    }

    static String percent(double share) {
        return decimal(100 * share, 1) + "%";
    }

    static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }
}
