package org.outrider.web.evacuation;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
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

    private final Span title = Ui.span("row-title", "");

    ReportForm(FieldReports reports, String studyId, Runnable close) {
        this.reports = reports;
        this.studyId = studyId;
        this.close = close;
        addClassName("report-form");
        note.setAriaLabel("Note");
        note.setPlaceholder("Note, such as who saw it (optional)");
        note.setMaxLength(FieldReports.MAX_NOTE_LENGTH);
        note.addClassName("wide");
        add(Ui.row(title, "", Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Cancel the report", close)), note, buttons);
    }

    void offerStates(Cause cause, String name) {
        title.setText(name);
        buttons.removeAll();
        for (String state : cause.stateNames().stream().distinct().toList()) {
            buttons.add(
                    save("Report " + state, () -> reports.reportCause(studyId, cause.id(), state, note.getValue())));
        }
    }

    /** For a road that follows several causes, given by index. The first is chosen to begin with. */
    void offerChoice(List<Integer> causes, ItemLabelGenerator<Integer> name, Consumer<Integer> onChoice) {
        RadioButtonGroup<Integer> choice = new RadioButtonGroup<>("This road has several risks. Report on", causes);
        choice.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        choice.setItemLabelGenerator(name);
        choice.setValue(causes.get(0));
        choice.addValueChangeListener(change -> onChoice.accept(change.getValue()));
        addComponentAtIndex(indexOf(note), choice);
    }

    /** For a road that no rule covers. */
    void offerTrouble(String linkId, String road, CostUnit unit) {
        title.setText(road);
        NumberField lost = new NumberField("If it is slow, the " + (unit.isMinutes() ? "minutes lost" : "extra cost"));
        lost.addClassName("wide");
        buttons.add(closure("Report closed", linkId));
        add(
                lost,
                Ui.div(
                        "buttons",
                        save("Report slow", () -> reports.reportDelay(studyId, linkId, loss(lost), note.getValue()))));
    }

    /** One blocked street says nothing about the rest of the flood zone that it lies in. */
    void offerLoneClosure(String linkId, String road) {
        add(new Details(
                "Only the stretch that I clicked",
                Ui.hint(road + ", from junction to junction."),
                Ui.div("buttons", closure("Report this stretch closed", linkId))));
    }

    private Button closure(String label, String linkId) {
        return save(
                label,
                () -> reports.reportClosure(studyId, linkId, FieldReports.DEFAULT_MINUTES_LOST, note.getValue()));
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
