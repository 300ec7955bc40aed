package org.outrider.web.files;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import java.util.function.Supplier;
import org.outrider.engine.Result;
import org.outrider.formats.export.ResultFormat;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.report.InputText;
import org.outrider.report.OverlapText;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import org.outrider.study.file.StudyFiles;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** Offers a study, or one of its runs, as files. */
public final class ExportDialog extends Dialog {
    private final Supplier<LoadedNetwork> network;
    private final Downloads downloads;
    private final Div list = Ui.div("chooser");

    private ExportDialog(String title, String name, Supplier<LoadedNetwork> network) {
        super(title);
        this.network = network;
        downloads = new Downloads(name);
        setWidth("32rem");
        add(list);
        getFooter().add(Ui.button("Close", this::close, ButtonVariant.LUMO_TERTIARY));
    }

    public static ExportDialog ofStudy(Study study, Supplier<LoadedNetwork> network) {
        ExportDialog dialog = new ExportDialog("Export the study", study.name(), network);
        dialog.addInputs(study.name(), study.inputs());
        return dialog;
    }

    public static ExportDialog ofRun(Study study, Run run, Result result, Supplier<LoadedNetwork> network) {
        ExportDialog dialog = new ExportDialog("Export this run", study.name() + " " + run.name(), network);
        dialog.list.add(new H4("The answer"));
        dialog.addResult(
                ResultFormat.GEOJSON, "GeoJSON", "The plan and every route, for QGIS or another GIS.", run, result);
        dialog.addResult(
                ResultFormat.CSV, "CSV", "The figures, the plan and the playbook, for a spreadsheet.", run, result);
        dialog.addResult(
                ResultFormat.GPX, "GPX", "Probe routes and sensor sites, for a driver’s navigation app.", run, result);
        dialog.list.add(new H4("What it was run on"));
        dialog.addInputs(study.name(), run.inputs());
        return dialog;
    }

    static Div linkTableRow(Downloads downloads, Supplier<LoadedNetwork> network, Inputs inputs) {
        return downloads.row(
                "Link table",
                "Every link with its states. Edit it in a spreadsheet, and import it again."
                        + (inputs.rules().stream().anyMatch(Rule::isAboutArea) ? " " + OverlapText.NO_OUTLINES : "")
                        + (network.get()
                                        .resolve(inputs.rules())
                                        .risks()
                                        .scenarios()
                                        .isEmpty()
                                ? ""
                                : " " + InputText.NO_SCENARIOS),
                "-links.csv",
                "text/csv",
                out -> LinkTableWriter.write(
                        network.get().resolve(inputs.rules()).risks(), out));
    }

    private void addResult(ResultFormat format, String title, String detail, Run run, Result result) {
        if (format.supports(network.get().network())) {
            list.add(downloads.row(
                    title,
                    detail,
                    "." + format.extension(),
                    format.mediaType(),
                    out -> format.write(network.get().problem(run.inputs()), result, out)));
        }
    }

    private void addInputs(String name, Inputs inputs) {
        list.add(downloads.row(
                "Study file",
                "The network, risks, trips and question. Any Outrider opens it, and gives the same answer.",
                ".json",
                "application/json",
                out -> {
                    LoadedNetwork loaded = network.get();
                    StudyFiles.write(new StudyFile(name, loaded.entry().name(), loaded.imported(), inputs), out);
                }));
        list.add(linkTableRow(downloads, network, inputs));
    }
}
