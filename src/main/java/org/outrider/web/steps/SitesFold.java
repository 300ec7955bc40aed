package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Question;
import org.outrider.engine.Sites;
import org.outrider.report.Figures;
import org.outrider.report.PlaceNames;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
import org.outrider.web.map.MapTools;
import org.outrider.web.map.StudyMap;
import org.outrider.web.rules.RoadRules;
import org.outrider.web.ui.Ui;

/** Says where sensors already are, where none may go, what each site costs, and how much there is to spend. */
final class SitesFold extends Details {
    private static final int COUNT_WITHOUT_BUDGET = 2;

    private final StudyEditor editor;
    private final StudyMap map;
    private final Div list = Ui.div("list");
    private final NumberField budget = new NumberField("Budget");
    private final NumberField usualPrice = new NumberField("Usual price");
    private @Nullable Question shown;

    /** A copy of the sites that can be changed. */
    private static final class Draft {
        final List<String> existing;
        final Set<String> forbidden;
        final Map<String, Double> prices;
        double defaultPrice;

        @Nullable
        Double budget;

        Draft(Sites sites) {
            existing = new ArrayList<>(sites.existing());
            forbidden = new LinkedHashSet<>(sites.forbidden());
            prices = new HashMap<>(sites.prices());
            defaultPrice = sites.defaultPrice();
            budget = sites.budget();
        }

        /** A road is at most one of existing, forbidden and priced. */
        void clear(List<String> road) {
            existing.removeAll(road);
            road.forEach(forbidden::remove);
            road.forEach(prices::remove);
        }
    }

    SitesFold(StudyEditor editor, StudyMap map, Step step) {
        super("Sites and budget");
        this.editor = editor;
        this.map = map;
        budget.setPlaceholder("none");
        step.bind(budget, value -> edit(draft -> draft.budget = value));
        step.bind(usualPrice, value -> edit(draft -> draft.defaultPrice = Step.required(value, "Enter a price.")));
        add(
                Ui.hint("Mark roads on the map as:"),
                Ui.div(
                        "buttons",
                        tool(
                                "Existing",
                                "Click roads that already have a sensor",
                                (draft, road) -> draft.existing.add(road.get(0))),
                        tool(
                                "Forbidden",
                                "Click roads where no sensor may go",
                                (draft, road) -> draft.forbidden.addAll(road)),
                        tool(
                                "Priced",
                                "Click roads that have a price of their own",
                                (draft, road) -> road.forEach(link -> draft.prices.put(link, draft.defaultPrice)))),
                list,
                Ui.div("field-row even", usualPrice, budget),
                Ui.hint(
                        "A budget takes the place of the number of sensors, and prices count only with one. Existing sensors are free."));
        editor.watch(this::refresh);
        setOpened(editor.inputs().question() instanceof Question.BestSensors best
                && !best.sites().equals(Sites.ANY));
    }

    private Button tool(String label, String instruction, BiConsumer<Draft, List<String>> mark) {
        Consumer<MapTools.Click> onClick = click -> click.link()
                .ifPresent(link -> edit(draft -> {
                    List<String> road = RoadRules.wholeRoad(editor.network(), link);
                    draft.clear(road);
                    mark.accept(draft, road);
                }));
        return Ui.button(label, () -> map.tools().use(instruction, onClick, () -> {}), ButtonVariant.LUMO_SMALL);
    }

    private void edit(Consumer<Draft> change) {
        if (editor.inputs().question() instanceof Question.BestSensors best) {
            Draft draft = new Draft(best.sites());
            change.accept(draft);
            Sites sites = new Sites(
                    draft.existing, List.copyOf(draft.forbidden), draft.prices, draft.defaultPrice, draft.budget);
            int unbudgeted = best.sites().budget() == null ? best.count() : COUNT_WITHOUT_BUDGET;
            editor.edit(inputs -> inputs.withQuestion(
                    new Question.BestSensors(sites.budget() == null ? unbudgeted : Question.MAX_SENSORS, sites)));
        }
    }

    private void refresh() {
        Question question = editor.inputs().question();
        if (question.equals(shown)) {
            return;
        }
        shown = question;
        setVisible(question instanceof Question.BestSensors);
        Sites sites = question instanceof Question.BestSensors best ? best.sites() : Sites.ANY;
        budget.setInvalid(false);
        budget.setValue(sites.budget());
        usualPrice.setInvalid(false);
        usualPrice.setValue(sites.defaultPrice());

        list.removeAll();
        List<Marker> markers = new ArrayList<>();
        List<Legend.Entry> legend = new ArrayList<>();
        for (List<String> road : roadsOf(sites.existing())) {
            addRow(road, "Has a sensor");
            markers.add(marker(road, "existing", ""));
            legend.add(new Legend.Entry("Existing sensor", "existing"));
        }
        for (List<String> road : roadsOf(sites.forbidden())) {
            addRow(road, "Forbidden");
            markers.add(marker(road, "forbidden", "✕"));
            legend.add(new Legend.Entry("Forbidden site", "forbidden"));
        }
        for (List<String> road : roadsOf(new TreeSet<>(sites.prices().keySet()))) {
            double price = sites.prices().getOrDefault(road.get(0), sites.defaultPrice());
            addRow(road, "", priceField(road, price));
            markers.add(marker(road, "priced", Figures.plain(price)));
            legend.add(new Legend.Entry("Site with its price", "priced"));
        }
        map.setLayer("sites", new Layer.Markers(markers), legend.toArray(Legend.Entry[]::new));
    }

    /** Groups links into roads, each of which starts with one of the links. */
    private List<List<String>> roadsOf(Collection<String> links) {
        LoadedNetwork loaded = editor.network();
        Set<String> seen = new HashSet<>();
        List<List<String>> roads = new ArrayList<>();
        for (String id : links) {
            if (!seen.contains(id)) {
                roads.add(RoadRules.wholeRoad(loaded, loaded.network().getLink(id)));
                seen.addAll(roads.get(roads.size() - 1));
            }
        }
        return roads;
    }

    private NumberField priceField(List<String> road, double price) {
        NumberField field = new NumberField();
        field.setAriaLabel("Price on " + nameOf(road));
        field.setWidth("5.5rem");
        field.setValue(price);
        field.addValueChangeListener(change -> {
            boolean saved = Ui.attempt(() -> edit(draft ->
                    road.forEach(link -> draft.prices.put(link, Step.required(change.getValue(), "Enter a price.")))));
            if (!saved) {
                field.setValue(price);
            }
        });
        return field;
    }

    private void addRow(List<String> road, String detail, Component... more) {
        String name = nameOf(road);
        Button remove = Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Unmark " + name, () -> edit(draft -> draft.clear(road)));
        list.add(Ui.row(
                Ui.span("row-title", name),
                detail,
                Stream.concat(Stream.of(more), Stream.of(remove)).toArray(Component[]::new)));
    }

    private Marker marker(List<String> road, String className, String text) {
        return Marker.of(map.drawing().siteOf(road.get(0)), className, text);
    }

    private String nameOf(List<String> road) {
        return PlaceNames.sensor(
                editor.network().resolve(editor.inputs().rules()).risks(), road.get(0));
    }
}
