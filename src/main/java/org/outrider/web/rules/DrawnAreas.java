package org.outrider.web.rules;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.ArrayList;
import java.util.List;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** The roads in areas that are drawn corner by corner, or that came from a hazard layer. */
final class DrawnAreas extends RoadChoice {
    private final StudyMap map;
    private final Runnable onChange;
    private final List<Selector.Polygon> saved = new ArrayList<>();
    private final List<List<LatLon>> drawn = new ArrayList<>();
    private final Checkbox bridgesStayDry = new Checkbox("Bridges stay dry");

    DrawnAreas(Rule rule, StudyMap map, Runnable onChange) {
        this.map = map;
        this.onChange = onChange;
        if (rule.roads() instanceof Selector.Area area) {
            saved.addAll(area.polygons());
            bridgesStayDry.setValue(area.bridgesStayDry());
        }
        bridgesStayDry.addValueChangeListener(change -> onChange.run());
        add(
                Ui.div(
                        "buttons",
                        Ui.toolButton(VaadinIcon.PENCIL, "Draw an area", this::start),
                        Ui.quietButton("Undo a corner", this::undoCorner),
                        Ui.quietButton("Clear all", () -> {
                            saved.clear();
                            drawn.forEach(List::clear);
                            changed();
                        })),
                bridgesStayDry);
    }

    @Override
    Selector getRoads() {
        List<Selector.Polygon> polygons = new ArrayList<>(saved);
        drawn.stream()
                .filter(ring -> ring.size() >= 3)
                .forEach(ring -> polygons.add(new Selector.Polygon("", List.of(ring))));
        if (polygons.isEmpty()) {
            throw new InputException("Draw an area by clicking at least three corners on the map.");
        }
        return new Selector.Area(polygons, bridgesStayDry.getValue());
    }

    @Override
    String suggestName() {
        return "Drawn area";
    }

    @Override
    void start() {
        List<LatLon> ring = new ArrayList<>();
        map.tools()
                .use(
                        "Click the corners of the area",
                        click -> {
                            ring.add(((Place.AtPoint) click.place()).point());
                            changed();
                        },
                        () -> {});
        drawn.add(ring);
        map.sketch(drawn);
    }

    private void undoCorner() {
        drawn.stream()
                .filter(ring -> !ring.isEmpty())
                .reduce((earlier, later) -> later)
                .ifPresent(ring -> ring.remove(ring.size() - 1));
        changed();
    }

    private void changed() {
        map.sketch(drawn);
        onChange.run();
    }
}
