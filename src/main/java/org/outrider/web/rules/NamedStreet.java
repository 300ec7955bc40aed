package org.outrider.web.rules;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.function.Supplier;
import org.outrider.network.InputException;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.map.Streets;

/** The roads with one name, which is chosen from those on the map. */
final class NamedStreet extends RoadChoice {
    private final ComboBox<String> street = new ComboBox<>();

    NamedStreet(Rule rule, Supplier<LoadedNetwork> network, Runnable onChange) {
        street.setAriaLabel("Street name");
        street.setPlaceholder("Type part of a name");
        Streets.suggestIn(street, network);
        street.setAllowCustomValue(true);
        street.addCustomValueSetListener(typed -> street.setValue(typed.getDetail()));
        if (rule.roads() instanceof Selector.Street saved) {
            street.setValue(saved.name());
        }
        street.addValueChangeListener(change -> onChange.run());
        add(street);
    }

    @Override
    Selector getRoads() {
        if (street.isEmpty() || street.getValue().isBlank()) {
            throw new InputException("Choose a street.");
        }
        return new Selector.Street(street.getValue());
    }

    @Override
    String suggestName() {
        return street.getOptionalValue().orElse("Street");
    }
}
