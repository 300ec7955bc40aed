package org.outrider.web.files;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.trips.ImportedTrips;
import org.outrider.formats.trips.TripFiles;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Ui;

/** Reads a table of trips, and shows what it made of it before the study's own are replaced. */
public final class TripsDialog extends Dialog {
    private List<Trip> trips = List.of();

    public TripsDialog(Supplier<LoadedNetwork> network, Consumer<List<Trip>> replace) {
        super("Load trips from a table");
        setWidth("34rem");
        setCloseOnOutsideClick(false);
        Div outcome = new Div();
        Button confirm = Ui.button(
                "Replace the trips",
                () -> {
                    replace.accept(trips);
                    close();
                },
                ButtonVariant.LUMO_PRIMARY);
        confirm.setEnabled(false);
        FileDrop drop = new FileDrop("Choose a file…", false, files -> {
            confirm.setEnabled(false);
            Ui.attempt(outcome, () -> {
                FileDrop.File file = files.get(0);
                ImportedTrips read =
                        TripFiles.read(file.path(), file.name(), network.get().network(), ImportOptions.DEFAULT);
                trips = read.trips();
                outcome.add(new ReportView(read.report()));
                confirm.setEnabled(true);
            });
        });
        String example = network.get().network().hasCoordinates() ? """
                name,origin_lat,origin_lon,destination_lat,destination_lon,vehicles
                Harbour,57.702,11.913,57.679,11.939,240
                Harbour,57.702,11.913,57.706,11.987,240""" : """
                name,origin,destination,vehicles
                Harbour,1,9,240
                Harbour,1,10,240""";
        add(Ui.div(
                "form",
                Ui.hint("A CSV or xlsx table like this one, or a TNTP trips file. Rows with the same name are one trip,"
                        + " which may end at any of their destinations."),
                Ui.text("table-sample", example),
                drop,
                outcome));
        getFooter().add(Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY), confirm);
    }
}
