package org.outrider.web.rules;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import org.outrider.network.InputException;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.LoadedNetwork;

/** The roads with one name, which is chosen from those on the map. */
final class NamedStreet extends RoadChoice {
    private final ComboBox<String> street = new ComboBox<>();

    private record StreetNames(List<String> sorted) {}

    NamedStreet(Rule rule, LoadedNetwork loaded, Runnable onChange) {
        street.setAriaLabel("Street name");
        street.setPlaceholder("Type part of a name");
        street.setItems(loaded.derive(StreetNames.class, NamedStreet::namesOn).sorted());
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

    private static StreetNames namesOn(Network network) {
        return new StreetNames(network.links().stream()
                .map(Link::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList());
    }
}
