package org.outrider.web.files;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.io.ImportedRules;
import org.outrider.report.InputText;
import org.outrider.report.OverlapText;
import org.outrider.report.Words;
import org.outrider.risk.Rule;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.rules.TogethernessSlider;
import org.outrider.web.ui.Ui;

/** Lays a hazard layer over the network. */
public final class HazardDialog extends RulesDialog {
    private static final String NO_ATTRIBUTE = "The whole layer";

    private final Supplier<LoadedNetwork> network;
    private final StatedOptions stated = new StatedOptions(false, true, this::readAgain);
    private final Select<String> layerName = new Select<>();
    private final Select<String> attribute = new Select<>();
    private final TogethernessSlider togetherness = new TogethernessSlider(0, this::readAgain);
    private final Select<Rule.Grouping> grouping = new Select<>();
    private final Checkbox bridgesStayDry = new Checkbox("Bridges stay dry");
    private final Select<Boolean> adds = new Select<>();
    private final Paragraph outlook = Ui.hint("");
    private final Div choices =
            Ui.div("form", Ui.div("field-row even", attribute, grouping), togetherness, adds, bridgesStayDry, outlook);

    /** The layer is kept, with what it was read from, so that a change of choice does not read it again. */
    private @Nullable HazardLayer layer;

    private List<Object> source = List.of();
    private FileDrop.@Nullable File listed;

    public HazardDialog(Supplier<LoadedNetwork> network, Consumer<List<Rule>> add) {
        super(
                "Hazard layer",
                "Polygons of flooding or damage, as GeoJSON, GeoPackage, KML, KMZ or a zipped shapefile.",
                add);
        this.network = network;
        attribute.setLabel("One rule for");
        attribute.setItemLabelGenerator(name -> name.isEmpty() ? NO_ATTRIBUTE : "Each value of " + name);
        grouping.setLabel("A rule’s polygons fail");
        grouping.setItems(Rule.Grouping.BY_CELL, Rule.Grouping.BY_POLYGON, Rule.Grouping.TOGETHER);
        grouping.setItemLabelGenerator(InputText::grouping);
        grouping.setValue(Rule.Grouping.BY_POLYGON);
        adds.setLabel("Where roads are at risk already");
        adds.setItems(true, false);
        adds.setItemLabelGenerator(OverlapText::choice);
        adds.setValue(true);
        layerName.setLabel("Layer");
        layerName.setVisible(false);
        grouping.addValueChangeListener(change -> togetherness.follow(change.getValue()));
        for (HasValue<?, ?> field : List.of(layerName, attribute, grouping, adds, bridgesStayDry)) {
            field.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    readAgain();
                }
            });
        }
        choices.setVisible(false);
        addFields(layerName, choices, new Details("If the file is misread", stated));
    }

    @Override
    ImportedRules read(FileDrop.File file) {
        if (!file.equals(listed)) {
            choices.setVisible(false);
            layerName.setVisible(false);
            List<String> names = HazardLayer.layerNames(file.path(), file.name());
            layerName.setItems(names);
            layerName.setValue(names.isEmpty() ? null : names.get(0));
            layerName.setVisible(names.size() > 1);
            listed = file;
        }
        String chosen = layerName.getOptionalValue().orElse("");
        List<Object> wanted = List.of(file, chosen, stated.toChoices(""));
        if (layer == null || !wanted.equals(source)) {
            choices.setVisible(false);
            layer = HazardLayer.read(file.path(), file.name(), stated.toOptions(), chosen);
            source = wanted;
            attribute.setItems(
                    Stream.concat(Stream.of(""), layer.attributes().stream()).toList());
            attribute.setValue("");
            grouping.setValue(layer.hasVastPolygon() ? Rule.Grouping.BY_CELL : Rule.Grouping.BY_POLYGON);
            togetherness.setShare(layer.hasVastPolygon() ? Rule.CELL_TOGETHERNESS : 0);
        }
        choices.setVisible(true);
        outlook.setText("");
        ImportedRules imported = layer.toRules(
                network.get().network(),
                HazardChoices.DEFAULT
                        .withAttribute(attribute.getValue())
                        .withTogether(grouping.getValue() == Rule.Grouping.TOGETHER)
                        .withCells(grouping.getValue() == Rule.Grouping.BY_CELL)
                        .withTogetherness(togetherness.share())
                        .withBridgesStayDry(bridgesStayDry.getValue()));
        outlook.setText("This adds " + Words.count(imported.rules().size(), "rule")
                + ". Open a rule afterwards to set its states, or to let its roads fail one by one.");
        return new ImportedRules(
                imported.rules().stream()
                        .map(rule -> rule.withAdds(adds.getValue()))
                        .toList(),
                imported.report());
    }
}
