package org.outrider.web.files;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.outrider.formats.ImportReport;
import org.outrider.web.ui.Ui;

/** What an import kept, dropped and assumed, after anything that may make an answer wrong. */
public final class ReportView extends Div {
    public ReportView(ImportReport report) {
        addClassName("report");
        report.warnings().forEach(warning -> add(Ui.text("note warning", warning)));
        addList("Kept", report.kept());
        addList("Dropped", report.dropped());
        addList("Assumed", report.assumed());
    }

    private void addList(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            add(
                    new H4(title),
                    new UnorderedList(lines.stream().map(ListItem::new).toArray(ListItem[]::new)));
        }
    }
}
