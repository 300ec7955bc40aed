package org.outrider.web.files;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.TimeUnit;
import org.outrider.study.imports.ImportChoices;

/** Fields for what a file may fail to say about itself. Each is left empty to go by the file. */
final class StatedOptions extends Div {
    private final Select<TimeUnit> timeUnit = new Select<>();
    private final TextField crs = new TextField("Coordinate system");
    private final TextField encoding = new TextField("Text encoding");

    StatedOptions(boolean times, boolean coordinates, Runnable onChange) {
        addClassNames("field-row", "even");
        timeUnit.setLabel("Times are in");
        timeUnit.setItems(TimeUnit.values());
        timeUnit.setEmptySelectionAllowed(true);
        timeUnit.setEmptySelectionCaption("as the file says");
        timeUnit.setVisible(times);
        crs.setPlaceholder("as the file says");
        crs.setHelperText("Such as EPSG:32722");
        crs.setVisible(coordinates);
        encoding.setPlaceholder("detected");
        encoding.setHelperText("Such as windows-1251");
        timeUnit.addValueChangeListener(change -> onChange.run());
        crs.addValueChangeListener(change -> onChange.run());
        encoding.addValueChangeListener(change -> onChange.run());
        add(timeUnit, crs, encoding);
    }

    ImportChoices toChoices(String nodeTableName) {
        return new ImportChoices(timeUnit.getValue(), crs.getValue(), encoding.getValue(), nodeTableName);
    }

    ImportOptions toOptions() {
        return toChoices("").toOptions();
    }
}
