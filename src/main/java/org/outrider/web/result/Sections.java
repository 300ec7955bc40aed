package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.outrider.report.Line;
import org.outrider.report.Note;
import org.outrider.report.Section;
import org.outrider.report.Summary;
import org.outrider.report.Words;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** Lays out the parts of a report on a page. */
public final class Sections {
    private static final int MAX_BOLD_LETTERS = 100;
    private static final int MAX_CUT_OFFS = 10;

    private Sections() {}

    /** Under its title, with each line made into a row by the caller. */
    public static Div titled(Section section, Function<Line, Component> row) {
        Div div = body(section, row);
        if (!section.isEmpty() && !section.title().isEmpty()) {
            div.addComponentAsFirst(new H3(section.title()));
        }
        return div;
    }

    public static Div titled(Section section) {
        return titled(section, Sections::row);
    }

    static Details folded(Section section) {
        return new Details(section.title(), body(section, Sections::row));
    }

    /** The trips that are least likely to be cut off are folded away. */
    public static Div cutOffs(Section section, RouteRows rows) {
        Div div = titled(section, rows::create);
        div.addClassName("cut-offs");
        Component[] rest = div.getChildren().skip(1 + MAX_CUT_OFFS).toArray(Component[]::new);
        if (rest.length > 0) {
            div.add(new Details("The other trips", new Div(rest)));
        }
        return div;
    }

    /** What an answer opens with, the worst news first. */
    static List<Component> lead(Summary summary) {
        List<Component> lead = new ArrayList<>();
        summary.findAlarm().map(Sections::note).ifPresent(alarm -> {
            alarm.addClassName("cut-off");
            lead.add(alarm);
        });
        lead.add(Ui.text("headline", summary.headline()));
        summary.lead().forEach(note -> lead.add(note(note)));
        return lead;
    }

    static Paragraph note(Note note) {
        Paragraph paragraph = note.tone() == Note.Tone.ALARM ? Ui.problem(note.text()) : new Paragraph(note.text());
        paragraph.setClassName(
                switch (note.tone()) {
                    case HINT -> "hint";
                    case PLAIN -> "";
                    case GOOD -> "note good";
                    case WARNING -> "note warning";
                    case ALARM -> "note alarm";
                });
        return paragraph;
    }

    static Div row(Line line) {
        return Ui.div("row", cells(line));
    }

    static Component[] cells(Line line) {
        Span title = Ui.span(line.title().length() > MAX_BOLD_LETTERS ? "row-title long" : "row-title", line.title());
        return new Component[] {
            Ui.span("token " + Words.option(line.kind()), line.token()),
            Ui.div("row-text", title, Ui.span("hint", line.detail()))
        };
    }

    private static Div body(Section section, Function<Line, Component> row) {
        Div body = new Div(section.lines().stream().map(row).toArray(Component[]::new));
        if (!section.rows().isEmpty()) {
            TextTable table = new TextTable(section.headings().toArray(String[]::new));
            for (Section.Row figures : section.rows()) {
                NativeTableRow added = table.addRow(figures.cells().toArray(String[]::new));
                added.setClassName("best", figures.marked());
                added.setTitle(figures.symbol());
            }
            body.add(table);
        }
        section.notes().forEach(note -> body.add(note(note)));
        return body;
    }
}
