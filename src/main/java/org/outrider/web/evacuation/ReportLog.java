package org.outrider.web.evacuation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.report.CostUnit;
import org.outrider.report.InputText;
import org.outrider.report.Severity;
import org.outrider.report.Words;
import org.outrider.study.fieldreports.FieldReport;
import org.outrider.study.fieldreports.KnownRoads;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Every report on a study, the newest first, and the marks on the map of those that count. */
final class ReportLog extends Div {
    private static final int MAX_ROWS = 200;
    private static final int MAX_CAPTIONS = 6;

    private final StudyMap map;
    private final @Nullable Consumer<FieldReport> withdraw;
    private final H3 heading = new H3("Reports");
    private Map<Entry, Div> rows = Map.of();

    /** All that a row shows. */
    private record Entry(
            FieldReport report,
            KnownRoads.Standing standing,
            @Nullable Severity severity,
            String loss) {}

    /** With no way to withdraw a report, it is for reading only. */
    ReportLog(StudyMap map, @Nullable Consumer<FieldReport> withdraw) {
        this.map = map;
        this.withdraw = withdraw;
        addClassNames("report-log", "list");
    }

    void show(List<FieldReport> reports, KnownRoads known, CostUnit unit) {
        Map<Entry, Div> listed = new LinkedHashMap<>();
        List<Marker> markers = new ArrayList<>();
        Set<Severity> marked = EnumSet.noneOf(Severity.class);
        int hidden = 0;
        for (FieldReport report : reports) {
            KnownRoads.Standing standing = known.standingOf(report);
            Severity severity = standing == KnownRoads.Standing.IN_FORCE ? known.severityOf(report) : null;
            if (severity != null) {
                marked.add(severity);
                markers.add(Marker.of(
                                CauseFinder.site(map.drawing(), known.linksOf(report)),
                                severity.className(),
                                severity.symbol())
                        .titled(words(report))
                        .captioned(markers.size() < MAX_CAPTIONS && severity == Severity.CLOSED ? words(report) : ""));
            }
            if (listed.size() < MAX_ROWS || standing == KnownRoads.Standing.IN_FORCE) {
                Entry entry = new Entry(report, standing, severity, loss(report, unit));
                Div kept = rows.get(entry);
                listed.put(entry, kept != null ? kept : row(entry));
            } else {
                hidden++;
            }
        }
        list(listed);
        map.showClosed(known.closedLinks(), known.closedAreas());
        if (reports.isEmpty()) {
            add(Ui.hint("Nothing has been reported yet, so the routes rest on the study’s chances alone."));
        }
        if (hidden > 0) {
            add(Ui.hint("Not listed: " + Words.count(hidden, "older report") + ", none of which counts."));
        }
        map.setLayer(
                "reports",
                new Layer.Markers(markers),
                marked.stream()
                        .map(severity -> new Legend.Entry(
                                "Reported " + severity.name().toLowerCase(Locale.ROOT), severity.className()))
                        .toArray(Legend.Entry[]::new));
    }

    /** Leaves unchanged rows in place, or a colleague's report would swallow a click or the focus on one of them. */
    private void list(Map<Entry, Div> listed) {
        rows = listed;
        List<Component> wanted = new ArrayList<>(List.of(heading));
        wanted.addAll(listed.values());
        remove(getChildren().filter(child -> !wanted.contains(child)).toList());
        for (int at = 0; at < wanted.size(); at++) {
            if (wanted.get(at).getParent().isEmpty()) {
                addComponentAtIndex(at, wanted.get(at));
            }
        }
    }

    private static String words(FieldReport report) {
        return report.subject() + ": " + report.state();
    }

    private Div row(Entry entry) {
        FieldReport report = entry.report();
        KnownRoads.Standing standing = entry.standing();
        Severity severity = entry.severity();
        Span token =
                severity == null ? Ui.span("token", "") : Ui.span("token " + severity.className(), severity.symbol());
        Span detail = Ui.span("hint", "");
        detail.add(ClockTime.at(report.reportedAt()));
        Stream.of(entry.loss(), report.author(), report.note(), remark(standing))
                .filter(text -> !text.isEmpty())
                .forEach(text -> detail.add(" · " + text));
        Div row = Ui.div("row", token, Ui.div("row-text", Ui.span("row-title", words(report)), detail));
        row.setClassName("void", standing != KnownRoads.Standing.IN_FORCE);
        Consumer<FieldReport> action = withdraw;
        if (report.withdrawnAt() != null) {
            detail.add(ClockTime.at(report.withdrawnAt()));
        } else if (action != null) {
            Button button = Ui.quietButton("Withdraw", () -> action.accept(report));
            button.setAriaLabel("Withdraw " + words(report));
            row.add(button);
        }
        return row;
    }

    private static String loss(FieldReport report, CostUnit unit) {
        Double lost = report.minutesLost();
        return lost == null || report.state().equals(FieldReport.CLOSED) ? "" : InputText.lost(lost, unit);
    }

    private static String remark(KnownRoads.Standing standing) {
        return switch (standing) {
            case IN_FORCE -> "";
            case OVERRIDDEN -> "overridden by a later report";
            case WITHDRAWN -> "withdrawn ";
            case OBSOLETE -> "not counted, because its rule was changed in an earlier version of Outrider";
        };
    }
}
