package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.files.ReportView;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** Says what the study's network is, and what its import kept and dropped. */
final class NetworkStep extends Step {
    NetworkStep(LoadedNetwork loaded, Component actions) {
        super(1, "Network");
        int warnings = loaded.report().warnings().size();
        summarize(loaded.entry().name() + (warnings == 0 ? "" : " · " + Figures.count(warnings, "warning")));
        add(
                Ui.hint("Read as " + loaded.report().format() + ". A link is one direction of a piece of road."),
                new ReportView(loaded.report()),
                actions);
    }
}
