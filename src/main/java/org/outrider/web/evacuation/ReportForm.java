package org.outrider.web.evacuation;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.risk.Cause;
import org.outrider.study.fieldreports.FieldReports;
import org.outrider.web.ui.Ui;

/** Takes one report on a cause or a road. Pressing a state saves it. */
final class ReportForm extends Div {
    private final TextField note = new TextField();
    private final Div buttons = Ui.div("buttons");
    private final FieldReports reports;
    private final String studyId;
    private final Runnable close;

    ReportForm(FieldReports reports, String studyId, String subject, Runnable close) {
        this.reports = reports;
        this.studyId = studyId;
        this.close = close;
        addClassName("report-form");
        note.setAriaLabel("Note");
        note.setPlaceholder("Note, such as who saw it (optional)");
        note.setMaxLength(FieldReports.MAX_NOTE_LENGTH);
        note.addClassName("wide");
        add(
                Ui.row(
                        Ui.span("row-title", subject),
                        "",
                        Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Cancel the report", close)),
                note,
                buttons);
    }

    void offerStates(Cause cause) {
        for (String state : cause.stateNames().stream().distinct().toList()) {
            buttons.add(
                    save("Report " + state, () -> reports.reportCause(studyId, cause.id(), state, note.getValue())));
        }
    }

    /** For a road that no rule covers. */
    void offerTrouble(String linkId, CostUnit unit) {
        NumberField lost = lossField(unit);
        addComponentAtIndex(indexOf(buttons), lost);
        buttons.add(
                save("Report slow", () -> reports.reportDelay(studyId, linkId, loss(lost), note.getValue())),
                save("Report closed", () -> reports.reportClosure(studyId, linkId, loss(lost), note.getValue())));
    }

    /** One blocked street says nothing about the rest of the flood zone that it lies in. */
    void offerLoneClosure(String linkId, String road, CostUnit unit) {
        NumberField lost = lossField(unit);
        add(new Details(
                "Only the stretch that I clicked",
                Ui.hint(road + ", from junction to junction."),
                lost,
                Ui.div(
                        "buttons",
                        save(
                                "Report this stretch closed",
                                () -> reports.reportClosure(studyId, linkId, loss(lost), note.getValue())))));
    }

    private static NumberField lossField(CostUnit unit) {
        NumberField lost =
                new NumberField((unit.isMinutes() ? "Minutes lost by" : "Extra cost to") + " whoever drives it");
        lost.addClassName("wide");
        lost.setValue(FieldReports.DEFAULT_MINUTES_LOST);
        return lost;
    }

    private static double loss(NumberField lost) {
        return lost.getOptionalValue().orElseThrow(() -> new InputException("Enter what whoever drives it loses."));
    }

    private Button save(String label, Runnable report) {
        return Ui.button(
                label,
                () -> {
                    report.run();
                    close.run();
                },
                ButtonVariant.LUMO_PRIMARY,
                ButtonVariant.LUMO_SMALL);
    }
}
