package org.outrider.web.files;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.observed.ObservedTimes;
import org.outrider.risk.Rule;
import org.outrider.study.networks.LoadedNetwork;

/** Fits a table of observed times or speeds into states. */
public final class ObservedDialog extends RulesDialog {
    private final Supplier<LoadedNetwork> network;
    private final Checkbox byDay = new Checkbox("Group like days into scenarios, by the date column");
    private final StatedOptions stated = new StatedOptions(true, false, this::readAgain);

    public ObservedDialog(Supplier<LoadedNetwork> network, Consumer<List<Rule>> add) {
        super(
                "Observed times",
                "A CSV or xlsx table with a row for each observation: link_id or osm_way_id, and travel_time or speed."
                        + " Each road gets a few states that keep its observed mean. They take the place of its usual time, and rules that add come on top of them.",
                add);
        this.network = network;
        byDay.addValueChangeListener(change -> readAgain());
        addFields(byDay, new Details("If the file is misread", stated));
    }

    @Override
    ImportedRules read(FileDrop.File file) {
        return ObservedTimes.read(
                file.path(), file.name(), network.get().network(), stated.toOptions(), byDay.getValue());
    }
}
