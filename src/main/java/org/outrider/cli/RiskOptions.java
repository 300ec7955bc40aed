package org.outrider.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.hazard.StateTables;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.observed.ObservedTimes;
import org.outrider.formats.scenarios.ScenarioTables;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what may go wrong. Where they overlap the later wins, unless they are told to add up. */
final class RiskOptions {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "Adds risks: 'bridges' makes each bridge and tunnel a cause, 'incidents' each road; 'flood' and 'earthquake' suit those events. May be repeated.")
    List<String> presets = new ArrayList<>();

    @Option(
            names = "--observed",
            paramLabel = "FILE",
            description = "A table of observed travel times or speeds, by link_id or osm_way_id.")
    List<Path> observed = new ArrayList<>();

    @Option(
            names = "--observed-unit",
            paramLabel = "UNIT",
            description = "The unit of those times, where the heading does not give it. Default: minutes.")
    @Nullable
    String observedUnit;

    @Option(
            names = "--observed-by-day",
            description = "Groups like days of the observations into scenarios, by their date column.")
    boolean byDay;

    @Option(
            names = "--hazard",
            paramLabel = "FILE",
            description =
                    "Adds one cause per polygon of a GeoJSON, GeoPackage, KML or KMZ file or a zipped shapefile. May be repeated.")
    List<Path> hazards = new ArrayList<>();

    @Option(
            names = "--hazard-by",
            paramLabel = "ATTRIBUTE",
            description = "Sorts the polygons by this attribute, so that each of its values can have its own states.")
    String attribute = "";

    @Option(
            names = "--hazard-together",
            description = "Makes one cause of all the polygons with the same value, or of the whole layer.")
    boolean together;

    @Option(
            names = "--hazard-states",
            paramLabel = "FILE",
            description = "A table of the polygons' states, in place of the default ones.")
    @Nullable
    Path states;

    @Option(names = "--hazard-crs", paramLabel = "CODE", description = "Overrides the layer's coordinate system.")
    @Nullable
    String crs;

    @Option(names = "--bridges-stay-dry", description = "Leaves bridges out of the polygons that they cross.")
    boolean bridgesStayDry;

    @Option(
            names = "--add-risks",
            description =
                    "Where presets and hazard layers overlap, a road has all their risks, on top of observed times and the network's own. Without this, the later one replaces the earlier.")
    boolean adds;

    @Option(
            names = "--hazard-layer",
            paramLabel = "NAME",
            description = "Which layer to read, from a GeoPackage with several.")
    String layer = "";

    @Option(names = "--hazard-cells", description = "Cuts large polygons into cells of about 500 m, each a cause.")
    boolean cells;

    @Option(
            names = "--fail-together",
            paramLabel = "SHARE",
            description =
                    "How much the causes of presets, layers and observed times fail together, from 0 to 1. Default: 0, but "
                            + Rule.CELL_TOGETHERNESS + " for a layer in cells.")
    @Nullable
    Double togetherness;

    @Option(
            names = "--scenarios",
            paramLabel = "FILE",
            description = "A table of kinds of event, with the chances of the causes' states in each.")
    List<Path> scenarios = new ArrayList<>();

    @Mixin
    DepthOptions depths = new DepthOptions();

    /** Finds the mistakes that need no network, before a large one is read. */
    void check() {
        presets.forEach(Preset::named);
        depths.check();
        if (cells && together) {
            throw new InputException("Give --hazard-cells or --hazard-together, not both.");
        }
        if (togetherness != null && !(togetherness >= 0 && togetherness <= 1)) {
            throw new InputException("--fail-together must be from 0 to 1, not " + togetherness + ".");
        }
        if (togetherness != null && presets.isEmpty() && hazards.isEmpty() && observed.isEmpty()) {
            throw new InputException(
                    "--fail-together needs --preset, --hazard or --observed. For a link table's own causes, use --scenarios.");
        }
        if (hazards.isEmpty()
                && (!attribute.isEmpty()
                        || together
                        || cells
                        || !layer.isEmpty()
                        || states != null
                        || crs != null
                        || (bridgesStayDry && depths.files.isEmpty()))) {
            throw new InputException("The options of a hazard layer need --hazard FILE.");
        }
        if (observed.isEmpty() && byDay) {
            throw new InputException("--observed-by-day needs --observed FILE.");
        }
        if (observed.isEmpty() && observedUnit != null) {
            throw new InputException("--observed-unit needs --observed FILE.");
        }
    }

    /** The rules that go on top of the risks that came with the network. */
    List<Rule> rules(Risks base, ImportOptions common, ImportReports reports) {
        List<Rule> rules = causeRules(base.network(), common, reports);
        Double share = togetherness;
        if (share != null) {
            rules.replaceAll(rule -> rule.withTogetherness(share));
        }
        rules.addAll(depths.rules(base.network(), adds, reports));
        if (!scenarios.isEmpty()) {
            Risks risks = new Resolution(base, rules).risks();
            add(scenarios, file -> ScenarioTables.read(file, file.toString(), risks, common), true, rules, reports);
        }
        return rules;
    }

    private List<Rule> causeRules(Network network, ImportOptions common, ImportReports reports) {
        List<Rule> rules = new ArrayList<>();
        ImportOptions times = observedUnit == null ? common : common.withTimeUnit(TimeUnit.named(observedUnit));
        add(observed, file -> ObservedTimes.read(file, file.toString(), network, times, byDay), false, rules, reports);
        for (String name : presets) {
            rules = adds
                    ? Preset.named(name).addOnTopOf(rules)
                    : Preset.named(name).addTo(rules);
        }
        HazardChoices choices = choices(common, reports);
        ImportOptions layers = crs == null ? common : common.withCrs(crs);
        add(
                adds ? hazards.stream().map(Path::normalize).distinct().toList() : hazards,
                file -> HazardLayer.read(file, file.toString(), layers, layer).toRules(network, choices),
                adds,
                rules,
                reports);
        return rules;
    }

    private HazardChoices choices(ImportOptions common, ImportReports reports) {
        HazardChoices choices = HazardChoices.DEFAULT
                .withAttribute(attribute)
                .withTogether(together)
                .withCells(cells)
                .withTogetherness(Objects.requireNonNullElse(togetherness, cells ? Rule.CELL_TOGETHERNESS : 0))
                .withBridgesStayDry(bridgesStayDry);
        if (states == null) {
            return choices;
        }
        StateTables.Imported table = StateTables.read(states, states.toString(), choices, common);
        reports.add(states, table.report());
        return table.choices();
    }

    private static void add(
            List<Path> files,
            Function<Path, ImportedRules> reader,
            boolean adds,
            List<Rule> rules,
            ImportReports reports) {
        for (Path file : files) {
            ImportedRules imported = reader.apply(file);
            reports.add(file, imported.report());
            // Ids and sets come from a file's name, which files in different folders may share.
            Set<String> ids = rules.stream().map(Rule::id).collect(Collectors.toSet());
            Set<String> sets = rules.stream().map(Rule::set).collect(Collectors.toSet());
            imported.rules()
                    .forEach(rule -> rules.add(rule.withId(unused(rule.id(), ids))
                            .withSet(unused(rule.set(), sets))
                            .withAdds(adds)));
        }
    }

    private static String unused(String name, Set<String> taken) {
        return taken.contains(name) ? unused(name + "+", taken) : name;
    }
}
