package org.outrider.web.files;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.raster.DepthChoices;
import org.outrider.formats.raster.DepthOverlay;
import org.outrider.formats.raster.DepthUnit;
import org.outrider.network.InputException;
import org.outrider.report.Words;
import org.outrider.risk.Rule;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Ui;

/** Lays rasters of flood depths over the network, each as a scenario. */
public final class DepthDialog extends RulesDialog {
    /** As in RP_100.tif and depth_100yr.tif. Any other number in a name is as likely to be a date. */
    private static final Pattern RETURN_PERIOD =
            Pattern.compile("(?i)(?<![a-z])(?:rp|t|q)[-_ ]?(\\d{1,5})(?!\\d)|(?<!\\d)(\\d{1,5})[-_ ]?y(?:ea)?r");

    private final Supplier<LoadedNetwork> network;
    private final Select<DepthUnit> unit = new Select<>();
    private final Select<Boolean> byYears = new Select<>();
    private final NumberField error = new NumberField("Error, in metres");
    private final Checkbox bridgesStayDry = new Checkbox("Bridges stay dry", true);
    private final TextField crs = new TextField("Coordinate system");
    private final List<NumberField> weights = new ArrayList<>();
    private final Div weightGrid = Ui.div("button-grid");
    private final Div choices =
            Ui.div("form", Ui.div("field-row even", unit, byYears, error), weightGrid, bridgesStayDry);

    private List<FileDrop.File> listed = List.of();

    /** The overlay is kept, so that a change of choice does not read the rasters again. */
    private @Nullable DepthOverlay overlay;

    public DepthDialog(Supplier<LoadedNetwork> network, Consumer<List<Rule>> add) {
        super(
                "Flood depths",
                "GeoTIFFs of water depth, one for each size of flood. Choose them all at once. They take the place of"
                        + " any that the study has.",
                true,
                add);
        this.network = network;
        unit.setLabel("Depths are in");
        unit.setItems(DepthUnit.values());
        unit.setItemLabelGenerator(Words::option);
        unit.setPlaceholder("choose…");
        byYears.setLabel("Each flood has a");
        byYears.setItems(true, false);
        byYears.setItemLabelGenerator(years -> years ? "return period" : "chance");
        byYears.setValue(true);
        byYears.addValueChangeListener(change -> listFiles());
        error.setValue(DepthChoices.DEFAULT_ERROR_METERS);
        error.setTooltipText("How far off a depth may be, as a standard deviation");
        crs.setPlaceholder("as the file says");
        crs.setHelperText("Such as EPSG:32722");
        crs.addValueChangeListener(change -> overlay = null);
        List.<HasValue<?, ?>>of(unit, byYears, error, bridgesStayDry, crs).forEach(this::watch);
        choices.setVisible(false);
        addFields(choices, new Details("If the files are misread", crs));
    }

    private void watch(HasValue<?, ?> field) {
        field.addValueChangeListener(change -> readAgain());
    }

    private void listFiles() {
        weights.clear();
        weightGrid.removeAll();
        byYears.setVisible(listed.size() > 1);
        for (FileDrop.File file : listed.size() > 1 ? listed : List.<FileDrop.File>of()) {
            NumberField weight = new NumberField(file.name());
            weight.setSuffixComponent(Ui.span("hint", byYears.getValue() ? "years" : "%"));
            Matcher years = RETURN_PERIOD.matcher(file.name());
            if (byYears.getValue() && years.find()) {
                weight.setValue(Double.valueOf(years.group(years.group(1) == null ? 2 : 1)));
            }
            watch(weight);
            weights.add(weight);
            weightGrid.add(weight);
        }
    }

    @Override
    ImportedRules read(FileDrop.File first) {
        if (!files().equals(listed)) {
            listed = files();
            overlay = null;
            listFiles();
        }
        choices.setVisible(overlay != null);
        DepthOverlay read = overlay == null ? readFiles() : overlay;
        overlay = read;
        choices.setVisible(true);
        ImportedRules imported = read.toRules(chosen());
        return new ImportedRules(
                imported.rules().stream().map(rule -> rule.withAdds(true)).toList(), imported.report());
    }

    private DepthOverlay readFiles() {
        return DepthOverlay.read(
                listed.stream()
                        .map(file -> new ImportOptions.NamedFile(file.path(), file.name()))
                        .toList(),
                network.get().network(),
                crs.getValue().isBlank() ? ImportOptions.DEFAULT : ImportOptions.DEFAULT.withCrs(crs.getValue()));
    }

    private DepthChoices chosen() {
        if (unit.isEmpty()) {
            throw new InputException("Choose the unit that the depths are in.");
        }
        if (error.isEmpty() || weights.stream().anyMatch(NumberField::isEmpty)) {
            throw new InputException(
                    error.isEmpty()
                            ? "Give the error of a depth, or 0 for none."
                            : "Give each file its " + (byYears.getValue() ? "return period." : "chance."));
        }
        List<Double> given = weights.stream().map(NumberField::getValue).toList();
        return new DepthChoices(
                byYears.getValue()
                        ? List.of()
                        : given.stream().map(percent -> percent / 100).toList(),
                byYears.getValue() ? given : List.of(),
                unit.getValue(),
                error.getValue(),
                bridgesStayDry.getValue());
    }
}
