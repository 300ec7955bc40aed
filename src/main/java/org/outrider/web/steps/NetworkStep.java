package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import org.outrider.report.Words;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.files.ReportView;
import org.outrider.web.ui.Ui;

/** Says what the study's network is, and what its import kept and dropped. */
final class NetworkStep extends Step {
    private final Paragraph next = Ui.text(
            "note good",
            "The network is ready. Next, say under Risks what may go wrong, and check Trips: unless the file gave one, the trip is only an example.");

    NetworkStep(LoadedNetwork loaded, Component actions) {
        super(1, "Network");
        int warnings = loaded.report().warnings().size();
        summarize(loaded.entry().name() + (warnings == 0 ? "" : " · " + Words.count(warnings, "warning")));
        next.setVisible(false);
        add(
                next,
                Ui.hint("Read as " + loaded.report().format() + ". A link is one direction of a piece of road."),
                new ReportView(loaded.report()),
                actions);
    }

    /** Tells someone who has just imported the network what to do next. */
    void welcome() {
        next.setVisible(true);
    }
}
