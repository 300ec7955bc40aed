package org.outrider.formats.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One clause of the well-known text in a .prj file. Text that lacks a part throws {@link IllegalArgumentException}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([-+.\\w]++)|[\\])]");

    static Wkt parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                open.push(new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(2) != null || token.group(3) != null) {
                open.element().values.add(token.group(2) != null ? token.group(2) : token.group(3));
            } else {
                Wkt closed = open.pop();
                if (open.isEmpty()) {
                    return closed.keyword.equals("COMPD_CS") && !closed.children.isEmpty()
                            ? closed.children.get(0)
                            : closed;
                }
                open.element().children.add(closed);
            }
        }
        throw new IllegalArgumentException("Not well-known text");
    }

    Optional<Wkt> find(String childKeyword) {
        return children.stream()
                .filter(child -> child.keyword.equals(childKeyword))
                .findFirst();
    }

    Wkt get(String childKeyword) {
        return find(childKeyword).orElseThrow(() -> new IllegalArgumentException("No " + childKeyword));
    }

    String text(int position) {
        if (position >= values.size()) {
            throw new IllegalArgumentException(keyword + " is too short");
        }
        return values.get(position);
    }

    double number(int position) {
        return Double.parseDouble(text(position));
    }

    /** The clause's name in lower case, with only its letters and digits. */
    String plainName() {
        return text(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    Optional<String> findEpsgCode() {
        return find("AUTHORITY")
                .or(() -> find("ID"))
                .filter(id -> id.plainName().equals("epsg") && id.text(1).matches("\\d+"))
                .map(id -> "EPSG:" + id.text(1));
    }
}
