package org.outrider.web.steps;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.H4;
import java.util.List;
import org.outrider.formats.ImportReport;
import org.outrider.network.Network;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** Says what the study's network is, and what its import kept and dropped. */
final class NetworkStep extends Step {
    NetworkStep(LoadedNetwork loaded, Runnable chooseAnother) {
        super(1, "Network");
        Network network = loaded.network();
        int warnings = loaded.report().warnings().size();
        summarize(loaded.entry().name() + (warnings == 0 ? "" : " · " + Figures.count(warnings, "warning")));
        add(Ui.text(
                "",
                Figures.count(network.linkCount(), "link") + " between " + Figures.count(network.nodeCount(), "node")
                        + ". A link is one direction of a piece of road."));
        ImportReport report = loaded.report();
        report.warnings().forEach(warning -> add(Ui.text("note warning", warning)));
        Details lists = new Details("What the import kept and dropped");
        addList(lists, "Kept", report.kept());
        addList(lists, "Dropped", report.dropped());
        addList(lists, "Assumed", report.assumed());
        add(lists);
        add(Ui.button("Use another network…", chooseAnother), Ui.hint("That starts a new study, and keeps this one."));
    }

    private static void addList(Details parent, String title, List<String> lines) {
        if (!lines.isEmpty()) {
            parent.add(new H4(title));
            lines.forEach(line -> parent.add(Ui.hint(line)));
        }
    }
}
