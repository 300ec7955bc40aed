package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.network.Locator;
import org.outrider.network.Place;
import org.outrider.report.InputText;
import org.outrider.study.Inputs;
import org.outrider.web.map.MapTools;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Chooses what drivers do at a closed road, and where probes start. */
final class DrivingFold extends Div {
    private final StudyEditor editor;
    private final Div offer;
    private final Details fold = new Details();
    private final Select<Driving.Model> model = new Select<>();
    private final NumberField turnRound = new NumberField("Time to turn round");
    private final Div depot = Ui.div("list");
    private final MapTools tools;

    DrivingFold(StudyEditor editor, StudyMap map, Step step) {
        this.editor = editor;
        tools = map.tools();
        addClassName("driving");
        offer = Ui.div(
                "note warning",
                new Span("Roads can close here, but fixed routes count that only as a delay. "),
                Ui.link(
                        "Switch to turning back",
                        () -> editor.edit(inputs -> inputs.withModel(Driving.Model.TURN_BACK))));
        model.setLabel("Driving model");
        model.setWidthFull();
        model.setItems(Driving.Model.values());
        model.setItemLabelGenerator(InputText::model);
        step.bind(model, value -> editor.edit(inputs -> inputs.withModel(value)));
        turnRound.setSuffixComponent(new Span(editor.network().unit().suffix().strip()));
        step.bind(
                turnRound,
                value -> edit(driving -> driving.withTurnRoundMinutes(
                        Step.required(value, "Enter the time to turn round, 0 or more."))));
        fold.add(model, turnRound);
        add(offer, depot, fold);
        editor.watch(this::refresh);
    }

    private void edit(UnaryOperator<Driving> change) {
        editor.edit(inputs -> inputs.withDriving(change.apply(inputs.driving())));
    }

    private void refresh() {
        Inputs inputs = editor.inputs();
        Driving driving = inputs.driving();
        offer.setVisible(!driving.turnsBack() && editor.roadsCanClose());
        fold.setSummaryText("Driving: " + InputText.model(driving.model()).toLowerCase(Locale.ROOT));
        Step.fill(model, driving.model());
        model.setHelperText(InputText.driving(driving, editor.network().unit()));
        turnRound.setVisible(driving.turnsBack());
        turnRound.setInvalid(turnRound.isInvalid() && driving.turnsBack());
        Step.fill(turnRound, driving.turnRoundMinutes());
        depot.removeAll();
        if (driving.turnsBack() && inputs.asksAboutProbes()) {
            depot.add(depotRow(driving.depot()));
        }
    }

    private Div depotRow(@Nullable Place place) {
        Button pick = Ui.iconButton(
                VaadinIcon.MAP_MARKER,
                "Pick a depot on the map",
                () -> tools.pick("Click where the probes start", this::placeDepot));
        Button remove = Ui.iconButton(
                VaadinIcon.CLOSE_SMALL, "Remove the depot", () -> edit(driving -> driving.withDepot(null)));
        remove.setVisible(place != null);
        return Ui.row(
                Ui.span("row-title", "Depot"),
                place == null
                        ? "None: probes start where the trips do."
                        : InputText.depot(editor.network().network(), place),
                pick,
                remove);
    }

    private void placeDepot(Place place) {
        new Locator(editor.network().network(), editor.inputs().access()).getNode(place);
        edit(driving -> driving.withDepot(place));
    }
}
