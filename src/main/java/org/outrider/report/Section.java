package org.outrider.report;

import java.util.ArrayList;
import java.util.List;

/** A titled part of a report, which a page or a terminal lays out in this order: lines, a table of figures, notes. */
public final class Section {
    private final String title;
    private final List<String> headings;
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /**
     * A label, and then figures.
     *
     * @param symbol what the dissertation calls the figure, or empty
     * @param marked whether this is the row to look at
     */
    public record Row(List<String> cells, String symbol, boolean marked) {}

    Section(String title, String... headings) {
        this.title = title;
        this.headings = List.of(headings);
    }

    public String title() {
        return title;
    }

    public List<String> headings() {
        return headings;
    }

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** An empty section is left out, title and all. */
    public boolean isEmpty() {
        return lines.isEmpty() && rows.isEmpty() && notes.isEmpty();
    }

    void add(Line line) {
        lines.add(line);
    }

    void addRow(boolean marked, String... cells) {
        rows.add(new Row(List.of(cells), "", marked));
    }

    void addMeasure(String label, String symbol, String figure) {
        rows.add(new Row(List.of(label, figure), symbol, false));
    }

    void addNote(Note.Tone tone, String text) {
        notes.add(new Note(tone, text));
    }

    void addHint(String text) {
        addNote(Note.Tone.HINT, text);
    }
}
