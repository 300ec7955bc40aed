package org.outrider.formats.observed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.io.Ids;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.io.Source;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.report.Figures;
import org.outrider.report.Words;
import org.outrider.risk.Cost;
import org.outrider.risk.Effect;
import org.outrider.risk.Observations;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

/** Reads observed travel times or speeds, by link or OpenStreetMap way, into one rule. */
public final class ObservedTimes {
    private static final int MAX_ROADS = 100_000;
    private static final int MAX_COUNT = 1_000_000_000;
    private static final int EXAMPLES_KEPT = 5;
    private static final double KMH_PER_MPH = 1.609344;

    /** Half the roads being this far from their usual time points to a slip in the unit. */
    private static final double SUSPECT_RATIO = 10;

    private static final Column LINK = Column.text("link_id", "link");
    private static final Column WAY = Column.number("osm_way_id", "way_id", "osm_id", "way");
    private static final Column KEY = Column.text("link_id", "link", "osm_way_id", "way_id", "osm_id", "way")
            .asRequired();
    private static final Column COUNT = Column.number("count", "observations");

    private static final Column DATE =
            Column.text("date", "day", "datetime", "date_time", "timestamp").asRequired();
    private static final Pattern TIME_OF_DAY = Pattern.compile("[T\\s]\\d{1,2}:\\d\\d.*");

    /** A bare "time" comes last, as it is often the time of day. */
    private static final Column VALUE = Column.number(
                    "travel_time",
                    "travel_time_minutes",
                    "travel_time_min",
                    "travel_time_seconds",
                    "travel_time_sec",
                    "travel_time_s",
                    "minutes",
                    "seconds",
                    "speed",
                    "speed_kmh",
                    "speed_kph",
                    "speed_kph_mean",
                    "speed_mph",
                    "speed_mph_mean",
                    "duration",
                    "time")
            .asRequired();

    /** One direction of a way, or one link. */
    private record Road(
            List<Link> links, double meters, SortedMap<Double, Double> countByMinutes, List<LikeDays.Seen> dated) {
        Road(List<Link> links) {
            this(links, links.stream().mapToDouble(Link::meters).sum(), new TreeMap<>(), new ArrayList<>());
        }
    }

    private final Network network;
    private final Table table;
    private final boolean speeds;

    /** To km/h or to minutes. */
    private final double scale;

    private final Map<Long, List<Road>> roadsByWay = new HashMap<>();
    private final Map<Long, List<Road>> seenWays = new TreeMap<>();
    private final Map<Integer, Road> seenLinks = new TreeMap<>();
    private final Set<String> unmatchedExamples = new LinkedHashSet<>();
    private final Map<String, Integer> dayByDate = new HashMap<>();
    private final boolean byDay;
    private long matchedRows;
    private long unmatchedRows;
    private long standstillRows;
    private long gapRows;
    private long firstGapLine;

    private ObservedTimes(Source source, Network network, boolean byDay, ImportContext job) {
        this.byDay = byDay;
        this.network = network;
        table = Table.open(
                source,
                "a table of observed times or speeds",
                byDay ? List.of(KEY, LINK, WAY, VALUE, COUNT, DATE) : List.of(KEY, LINK, WAY, VALUE, COUNT),
                job);
        String heading = table.nameUsed(VALUE);
        speeds = heading.startsWith("speed");
        if (speeds) {
            boolean mph = heading.contains("mph") || table.unit(VALUE).matches("mph|mi/h");
            if (!mph && !table.unit(VALUE).matches("|km?ph|km/?hr?")) {
                throw table.error(
                        "The unit " + Words.quote(table.unit(VALUE)) + " is not known. Write (km/h) or (mph).");
            }
            scale = mph ? KMH_PER_MPH : 1;
            job.assumed("Speeds are in " + (mph ? "mph." : "km/h."));
        } else {
            TimeUnit unit = heading.matches("(.*_)?s(ec(onds)?)?")
                            && job.options().timeUnit().isEmpty()
                    ? TimeUnit.SECONDS
                    : table.timeUnit(VALUE, job);
            scale = unit.toMinutes(1);
            job.assumed("Times are in " + unit + ".");
        }
        if (table.has(WAY)) {
            indexWays();
        }
    }

    /** Of the options, the time unit and the encoding apply. */
    public static ImportedRules read(Path file, String displayName, Network network, ImportOptions options) {
        return read(file, displayName, network, options, false);
    }

    /** Reads the table, and if asked groups its like days into scenarios, for which it needs a date column. */
    public static ImportedRules read(
            Path file, String displayName, Network network, ImportOptions options, boolean byDay) {
        Source source = Source.of(file, displayName);
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        job.format("Observed times");
        ObservedTimes reader = new ObservedTimes(source, network, byDay, job);
        reader.table.forEach(fraction -> {}, reader::add);
        Rule rule = new Rule(
                "observed:" + source.fileName(),
                "Observed: " + source.title(),
                reader.fit(job),
                Rule.Grouping.SEPARATELY,
                false,
                List.of(new State("as observed", 1, Effect.NONE)));
        return new ImportedRules(List.of(rule), job.report());
    }

    /** Of two links that are each other's opposite, the one that follows the way comes first. */
    private void indexWays() {
        Map<Long, List<List<Link>>> directions = new HashMap<>();
        for (int index = 0; index < network.linkCount(); index++) {
            int opposite = network.roads().opposite(index);
            directions
                    .computeIfAbsent(network.link(index).wayId(), way -> List.of(new ArrayList<>(), new ArrayList<>()))
                    .get(opposite != Roads.NONE && opposite < index ? 1 : 0)
                    .add(network.link(index));
        }
        directions.remove(Link.NO_WAY);
        directions.forEach((way, both) -> roadsByWay.put(
                way,
                both.stream().filter(links -> !links.isEmpty()).map(Road::new).toList()));
    }

    private void add(Row row) {
        if (!row.withGaps().has(VALUE)) {
            firstGapLine = gapRows++ == 0 ? row.line() : firstGapLine;
            return;
        }
        double value = row.getAmount(VALUE) * scale;
        long count = row.has(COUNT) ? row.getWholeNumber(COUNT) : 1;
        if (count < 1 || count > MAX_COUNT) {
            throw row.error(COUNT, "is not a number of observations, 1 or more.");
        }
        if (speeds && value == 0) {
            standstillRows++;
            return;
        }
        List<Road> roads = roadsOf(row);
        for (Road road : roads) {
            if (speeds && road.meters() == 0 && road.links().get(0).minutes() > 0) {
                throw row.error("Link " + road.links().get(0).id() + " has no length, so a speed gives no time."
                        + " Give travel times instead.");
            }
            double minutes = speeds ? road.meters() / 1000 / value * 60 : value;
            if (minutes > Cost.MAX_MINUTES) {
                throw row.error(VALUE, "gives too long a time.");
            }
            road.countByMinutes().merge(minutes, (double) count, Double::sum);
            if (byDay) {
                String date = TIME_OF_DAY.matcher(row.getText(DATE)).replaceFirst("");
                road.dated()
                        .add(new LikeDays.Seen(
                                dayByDate.computeIfAbsent(date, added -> dayByDate.size()), minutes, count));
                table.source().checkLimit(dayByDate.size(), LikeDays.MAX_DAYS, "different date");
            }
        }
        matchedRows += roads.isEmpty() ? 0 : 1;
        if (roads.isEmpty() && unmatchedRows++ < EXAMPLES_KEPT) {
            unmatchedExamples.add(Words.quote(row.text(row.has(LINK) ? LINK : WAY)) + " on line " + row.line());
        }
        table.source().checkLimit((long) seenLinks.size() + 2L * seenWays.size(), MAX_ROADS, "observed road");
    }

    private List<Road> roadsOf(Row row) {
        if (row.has(LINK) || !table.has(WAY)) {
            String id = row.getId(LINK);
            return network.findLink(network.findLink(id).isPresent() ? id : Ids.whole(id)).stream()
                    .mapToObj(link -> seenLinks.computeIfAbsent(link, added -> new Road(List.of(network.link(link)))))
                    .toList();
        }
        long way = row.getWholeNumber(WAY);
        List<Road> roads = roadsByWay.getOrDefault(way, List.of());
        if (!roads.isEmpty()) {
            seenWays.put(way, roads);
        }
        return roads;
    }

    private Selector.Observed fit(ImportContext job) {
        // Links come last, so that their own rows override those of their way.
        List<Road> roads = new ArrayList<>();
        seenWays.values().forEach(roads::addAll);
        roads.addAll(seenLinks.values());
        String unmatched = String.join(", ", unmatchedExamples) + (unmatchedRows > EXAMPLES_KEPT ? " and more." : ".");
        if (roads.isEmpty()) {
            throw table.source()
                    .error(
                            unmatchedRows == 0
                                    ? "The table has a header but no observations."
                                    : "None of its rows matches a link or a way of this network: " + unmatched);
        }
        job.kept(Words.count(matchedRows, "row") + ", fitted into at most three states for each of "
                + Words.count(roads.size(), "road") + ".");

        if (unmatchedRows > 0) {
            job.warn(Words.count(unmatchedRows, "row") + " matched nothing on this network: " + unmatched);
        }
        if (gapRows > 0) {
            job.warn("Left out " + Words.count(gapRows, "row") + " with no value, the first on line " + firstGapLine
                    + ".");
        }
        if (standstillRows > 0) {
            job.warn("Left out " + Words.count(standstillRows, "row")
                    + " with a speed of 0, which gives no travel time.");
        }
        table.reportUnusedColumns(job);
        checkUnit(roads, job);
        List<Selector.ObservedRoad> fitted = roads.stream()
                .map(road -> new Selector.ObservedRoad(
                        road.links().stream().map(Link::id).toList(), Observations.fit(road.countByMinutes())))
                .toList();
        List<Scenario> scenarios = byDay
                ? new LikeDays(dayByDate.size(), roads.stream().map(Road::dated).toList()).scenarios(fitted)
                : List.of();
        if (!scenarios.isEmpty()) {
            job.kept(Words.count(dayByDate.size(), "day") + ", grouped into "
                    + Words.count(scenarios.size(), "scenario") + ".");
        } else if (byDay) {
            job.warn("Its " + Words.count(dayByDate.size(), "day")
                    + " gave no scenarios. That takes at least two roads, and two clearly different groups of "
                    + LikeDays.MIN_DAYS + " days or more.");
        }
        job.assumed("Each road, in each direction, varies on its own"
                + (scenarios.isEmpty() ? "." : " within a scenario."));
        return new Selector.Observed(fitted, scenarios);
    }

    private static void checkUnit(List<Road> roads, ImportContext job) {
        double[] ratios = roads.stream()
                .mapToDouble(road -> road.countByMinutes().firstKey()
                        / road.links().stream().mapToDouble(Link::minutes).sum())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        if (median > SUSPECT_RATIO || median < 1 / SUSPECT_RATIO) {
            job.warn("The quickest observed times are typically "
                    + Figures.significant(Math.round(median * 100) / 100.0, 6)
                    + " times the usual ones. Check the unit, and put it in the heading, as in travel_time (s).");
        }
    }
}
