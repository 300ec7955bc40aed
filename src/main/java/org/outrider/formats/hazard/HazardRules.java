package org.outrider.formats.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.TopologyException;
import org.outrider.formats.geo.Areas;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.report.Figures;
import org.outrider.report.RuleText;
import org.outrider.report.Words;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

/** Lays a hazard layer over a network. */
final class HazardRules {
    /** More rules than this could not be looked over, and mean that the attribute is an id or a measurement. */
    private static final int MAX_VALUES = 100;

    /** About a kilometre, so that a polygon's cut edge stays clear of the outermost roads. */
    private static final double MARGIN_DEGREES = 0.01;

    private final HazardLayer layer;
    private final Source source;
    private final Network network;
    private final HazardChoices choices;
    private final ImportContext job;
    private final String attribute;
    private final Map<String, List<State>> statesByValue = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> order = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    HazardRules(HazardLayer layer, Network network, HazardChoices choices, ImportContext job) {
        this.layer = layer;
        this.source = layer.source;
        this.network = network;
        this.choices = choices;
        this.job = job;
        attribute = choices.attribute().isBlank() ? "" : layer.getAttribute(choices.attribute());
        if (attribute.isEmpty() && !choices.statesByValue().isEmpty()) {
            throw source.error("There are states for each value, so say which attribute the values belong to.");
        }
        if (!network.hasCoordinates()) {
            throw source.error("The network has no coordinates to lay this over. Import it with a node table.");
        }
        choices.statesByValue().forEach((value, states) -> {
            statesByValue.put(FeatureLayer.value(value), states);
            order.put(FeatureLayer.value(value), order.size());
        });
    }

    ImportedRules build() {
        Map<String, List<Selector.Polygon>> byValue = polygonsByValue();
        if (byValue.size() > MAX_VALUES) {
            throw source.error(attribute + " has " + byValue.size() + " different values on this map, and the limit is "
                    + MAX_VALUES + ". Choose an attribute that sorts the polygons into a few classes.");
        }
        List<Rule> rules = byValue.entrySet().stream()
                .sorted(Comparator.comparing(entry -> order.getOrDefault(entry.getKey(), -1)))
                .map(entry -> rule(entry.getKey(), entry.getValue()))
                .toList();
        reportOverlay(rules);
        reportStates(rules);
        return new ImportedRules(rules, job.report());
    }

    private Map<String, List<Selector.Polygon>> polygonsByValue() {
        Envelope map = mapBounds();
        Areas areas = new Areas(source, layer.projection);
        Map<String, List<Selector.Polygon>> byValue = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        int kept = 0;
        long corners = 0;
        for (HazardLayer.Shape shape : layer.shapes) {
            List<List<LatLon>> rings = shape.bounds().intersects(map) ? rings(areas, shape, map) : List.of();
            if (!rings.isEmpty()) {
                kept++;
                corners += rings.stream().mapToInt(List::size).sum();
                if (corners > Limits.HAZARD_POINTS) {
                    throw source.error("The polygons on this map have more than the limit of "
                            + Words.count(Limits.HAZARD_POINTS, "corner") + ". Simplify them in a GIS first.");
                }
                String value = shape.feature().firstOf(FeatureLayer.key(attribute));
                String name = shape.feature().firstOf("name", "title", "label");
                byValue.computeIfAbsent(value, added -> new ArrayList<>())
                        .add(new Selector.Polygon(name.isEmpty() ? "Area " + shape.number() : name, rings));
            }
        }
        if (kept == 0) {
            throw offTheMap(map);
        }
        job.kept(Words.count(kept, "polygon") + ".");
        job.dropped(layer.shapes.size() - kept, "polygon", "outside the map, or with no area.");
        if (areas.repairedCount() > 0) {
            job.assumed("Repaired " + Words.count(areas.repairedCount(), "polygon")
                    + " with rings that touch, cross or overlap.");
        }
        return byValue;
    }

    private List<List<LatLon>> rings(Areas areas, HazardLayer.Shape shape, Envelope map) {
        try {
            return areas.ringsWithin(shape.feature(), map);
        } catch (TopologyException e) {
            throw source.error("Feature " + shape.number() + " cannot be repaired. Mend it in a GIS first.");
        }
    }

    private Envelope mapBounds() {
        Envelope box = new Envelope();
        for (int link = 0; link < network.linkCount(); link++) {
            network.getShape(link).forEach(point -> box.expandToInclude(point.lon(), point.lat()));
        }
        box.expandBy(MARGIN_DEGREES);
        return box;
    }

    private InputException offTheMap(Envelope map) {
        Envelope all = new Envelope();
        layer.shapes.forEach(shape -> all.expandToInclude(shape.bounds()));
        boolean swapped = new Envelope(all.getMinY(), all.getMaxY(), all.getMinX(), all.getMaxX()).intersects(map);
        return source.error("None of its polygons covers any of the map. The layer lies around " + centre(all)
                + " and the map around " + centre(map) + ". "
                + (swapped && !all.intersects(map)
                        ? "Latitude and longitude seem to be swapped: longitude comes first."
                        : "Check that it is the right file, and its coordinate system."));
    }

    private static String centre(Envelope box) {
        return String.format(Locale.ROOT, "%.2f,%.2f", box.centre().y, box.centre().x);
    }

    private Rule rule(String value, List<Selector.Polygon> polygons) {
        String set = "hazard:" + source.fileName() + (layer.name.isEmpty() ? "" : "/" + layer.name);
        String id = set + (attribute.isEmpty() ? "" : ":" + attribute + "=" + value);
        String name = attribute.isEmpty()
                ? (layer.name.isEmpty() ? source.title() : layer.name)
                : value.isEmpty() ? "No " + attribute : attribute + " " + value;
        return new Rule(
                id,
                name,
                new Selector.Area(polygons, choices.bridgesStayDry()),
                choices.grouping(),
                true,
                statesByValue.getOrDefault(value, choices.states()),
                false,
                set,
                choices.togetherness());
    }

    private void reportOverlay(List<Rule> rules) {
        Resolution overlay = new Resolution(Risks.none(network), rules);
        BitSet links = new BitSet();
        IntStream.range(0, rules.size())
                .flatMap(rule -> Arrays.stream(overlay.matchedLinks(rule)))
                .forEach(links::set);
        if (links.isEmpty()) {
            job.warn("No road touches any of the polygons, so they change nothing.");
        } else {
            job.kept("The roads that they touch have " + Words.count(links.cardinality(), "link") + ", in "
                    + Words.count(overlay.risks().causes().size(), "group") + ". The links of a group fail together.");
            int widest = IntStream.range(0, rules.size())
                    .boxed()
                    .max(Comparator.comparingDouble(overlay::widestMeters))
                    .orElseThrow();
            job.kept(Words.quote(rules.get(widest).name()) + " makes " + RuleText.causes(overlay, widest) + ".");
            RuleText.findTooWide(overlay, widest, rules.get(widest)).ifPresent(job::assumed);
            if (choices.togetherness() > 0) {
                job.assumed("How much the groups fail together is " + Figures.percent(choices.togetherness())
                        + ". This is an assumption, not a measurement.");
            }
            reportSharedRoads(overlay.risks());
        }
        job.assumed(choices.bridgesStayDry() ? "Bridges stay dry." : "Bridges within a polygon share its state.");
    }

    /** One flood that is drawn as many polygons would close a long road almost for certain. */
    private void reportSharedRoads(Risks risks) {
        int[] shared = IntStream.range(0, network.linkCount())
                .filter(link -> risks.causesOf(link).length > 1)
                .toArray();
        if (shared.length > 0 && choices.togetherness() > 0) {
            job.assumed("A road in several groups has the risks of them all. That goes for "
                    + Words.count(shared.length, "link") + ".");
        } else if (shared.length > 0) {
            double worst =
                    Arrays.stream(shared).mapToDouble(risks::closedChance).max().orElseThrow();
            job.assumed("A road in several groups has the risks of them all. That goes for "
                    + Words.count(shared.length, "link")
                    + (worst > 0 ? ", with a chance of being closed of up to " + Figures.percent(worst) : "") + "."
                    + (choices.together() ? "" : " If the polygons are parts of one event, let them fail together."));
        }
    }

    private void reportStates(List<Rule> rules) {
        if (rules.stream().anyMatch(rule -> rule.states().equals(Preset.HAZARD_STATES))) {
            job.assumed("Where no states are given, an area is "
                    + Words.some(Preset.HAZARD_STATES.stream()
                            .map(state -> state.name() + " (" + Figures.percent(state.chance()) + ")")
                            .toList())
                    + ". These are starting assumptions.");
        }
        if (layer.attributes().stream().anyMatch(name -> name.equalsIgnoreCase("fld_zone"))) {
            job.assumed("FEMA's zones give the chance of a flood in a year, not during an event, so it is not used.");
        }
        if (!attribute.isEmpty()) {
            Map<String, Integer> present = layer.values(attribute);
            List<String> unused = statesByValue.keySet().stream()
                    .filter(value -> !present.containsKey(value))
                    .map(Words::quote)
                    .toList();
            if (!unused.isEmpty()) {
                job.warn("There are states for " + Words.some(unused) + ", but no polygon has that " + attribute + ".");
            }
        }
    }
}
