package org.outrider.web.rules;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Roads picked by clicking them. A rule about one direction only says which by the way it heads. */
final class ClickedRoads extends RoadChoice {
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    private final Supplier<LoadedNetwork> network;
    private final StudyMap map;
    private final Runnable onChange;
    private final RadioButtonGroup<Boolean> forward = new RadioButtonGroup<>();

    /** Every link that was clicked, and those of them that the rule is about. The first sets what forward means. */
    private final Set<String> clicked;

    private final Set<String> chosen;
    private boolean bothDirections;

    ClickedRoads(Rule rule, Supplier<LoadedNetwork> network, StudyMap map, Runnable onChange) {
        this.network = network;
        this.map = map;
        this.onChange = onChange;
        clicked = new LinkedHashSet<>(rule.roads() instanceof Selector.Links links ? links.ids() : List.of());
        chosen = new LinkedHashSet<>(clicked);
        bothDirections = rule.bothDirections();
        forward.setAriaLabel("Direction");
        forward.setItems(true, false);
        forward.setValue(true);
        forward.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                chooseAgain();
                onChange.run();
            }
        });
        add(Ui.toolButton(VaadinIcon.CURSOR, "Add or remove roads", this::start), forward);
        showDirections();
    }

    @Override
    Selector getRoads() {
        if (chosen.isEmpty()) {
            throw new InputException(
                    clicked.isEmpty() ? "Click at least one road on the map." : "None of these roads runs that way.");
        }
        return new Selector.Links(List.copyOf(chosen));
    }

    @Override
    String suggestName() {
        Network roads = network.get().network();
        List<String> names = chosen.stream()
                .map(id -> PlaceNames.link(roads, roads.getLink(id)))
                .distinct()
                .toList();
        return names.isEmpty() ? "Picked roads" : names.get(0) + (names.size() > 1 ? " and others" : "");
    }

    @Override
    void start() {
        map.tools()
                .use("Click roads to add or remove them", click -> click.link().ifPresent(this::toggle), () -> {});
    }

    @Override
    void setBothDirections(boolean both) {
        bothDirections = both;
        chooseAgain();
    }

    private void toggle(int link) {
        List<String> road = RoadRules.wholeRoad(network.get(), link);
        if (road.stream().anyMatch(clicked::contains)) {
            road.forEach(clicked::remove);
            road.forEach(chosen::remove);
        } else {
            clicked.addAll(road);
            chosen.addAll(headingTheChosenWay(road));
        }
        showDirections();
        onChange.run();
    }

    private void chooseAgain() {
        chosen.clear();
        chosen.addAll(headingTheChosenWay(List.copyOf(clicked)));
        showDirections();
    }

    private List<String> headingTheChosenWay(List<String> ids) {
        Network roads = network.get().network();
        if (bothDirections || ids.isEmpty() || !roads.hasCoordinates()) {
            return ids;
        }
        double wanted = wantedHeading(forward.getValue());
        return ids.stream()
                .map(roads::getLink)
                .flatMap(link -> Stream.of(link, roads.roads().opposite(link)))
                .filter(link -> link != Roads.NONE && Math.cos(heading(roads, link) - wanted) > 0)
                .map(link -> roads.link(link).id())
                .toList();
    }

    /** On a diagram each direction is a line of its own, so the click has already said which. */
    private void showDirections() {
        forward.setVisible(
                !bothDirections && !clicked.isEmpty() && network.get().network().hasCoordinates());
        if (forward.isVisible()) {
            forward.setItemLabelGenerator(ahead ->
                    "Heading " + COMPASS.get(Math.floorMod(Math.round(wantedHeading(ahead) / (Math.PI / 4)), 8)));
        }
    }

    private double wantedHeading(boolean ahead) {
        Network roads = network.get().network();
        return heading(roads, roads.getLink(clicked.iterator().next())) + (ahead ? 0 : Math.PI);
    }

    /** From junction to junction, in radians clockwise from north. */
    private static double heading(Network roads, int link) {
        double north = 0;
        double east = 0;
        for (int piece : roads.roads().stretchLinks(link)) {
            LatLon from = roads.getPosition(roads.link(piece).from());
            LatLon to = roads.getPosition(roads.link(piece).to());
            north += to.lat() - from.lat();
            east += (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
        }
        return Math.atan2(east, north);
    }
}
