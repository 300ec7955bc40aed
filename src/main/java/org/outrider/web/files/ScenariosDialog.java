package org.outrider.web.files;

import com.vaadin.flow.component.details.Details;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.scenarios.ScenarioTables;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;

/** Reads a table of scenarios over the causes that a study has. */
public final class ScenariosDialog extends RulesDialog {

    private final Supplier<Risks> risks;
    private final StatedOptions stated = new StatedOptions(false, false, this::readAgain);

    public ScenariosDialog(Supplier<Risks> risks, Consumer<List<Rule>> add) {
        super(
                "Scenario table",
                "A CSV or xlsx table of kinds of event, such as a minor flood and a major one. Its columns are scenario,"
                        + " scenario_probability, cause, state and probability. A cause that a scenario leaves out keeps its own chances.",
                add);
        this.risks = risks;
        addFields(new Details("If the file is misread", stated));
    }

    @Override
    ImportedRules read(FileDrop.File file) {
        return ScenarioTables.read(file.path(), file.name(), risks.get(), stated.toOptions());
    }
}
