package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.geo.Projection;
import org.outrider.formats.geo.WktLines;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.NetworkBuilder;
import org.outrider.formats.io.NetworkReader;
import org.outrider.formats.io.RoadClasses;
import org.outrider.formats.io.Source;
import org.outrider.formats.nodes.NodeFile;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.network.BannedTurn;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Polyline;
import org.outrider.network.Structure;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Reads a link table, whose rows may come in any order. */
public final class LinkTableReader {
    private final Table table;
    private final NetworkBuilder builder;
    private final TimeUnit unit;
    private final boolean percentHeading;
    private final Map<String, LinkRows> links = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final List<Column> describing;
    private final Set<String> describedTwice = new LinkedHashSet<>();
    private final Projection projection;
    private long rowCount;

    private LinkTableReader(Source source, ImportContext job) {
        table = Table.open(source, "a link table", LinkColumns.ALL, job);
        builder = new NetworkBuilder(source);
        unit = table.timeUnit(LinkColumns.COST, job);
        percentHeading = table.isPercent(LinkColumns.PROBABILITY);
        describing = LinkColumns.DESCRIPTION.stream().filter(table::has).toList();
        projection = Projection.stated("", source, job).orElse(Projection.NONE);
        job.format("Link table");
        table.forEach(job.stage("Reading the table", 0, 0.9), this::add);
        if (links.isEmpty()) {
            throw source.error("The table has a header but no links.");
        }
        table.reportUnusedColumns(job);
        boolean timed = job.options().timeUnit().isPresent()
                || !table.unit(LinkColumns.COST).isEmpty();
        job.timed(timed);
        job.assumed(
                timed
                        ? "Costs are in " + unit + "."
                        : "Costs are taken as they stand, and count as minutes beside any rule. State a time unit if they have one.");
        if (!describedTwice.isEmpty()) {
            job.warn("The rows of " + Words.count(describedTwice.size(), "link")
                    + " differ in name, length, geometry or the like, and the fullest or first was used: "
                    + Words.some(describedTwice) + ".");
        }
    }

    public static boolean hasColumns(Source source, ImportContext job) {
        return Table.find(source, LinkColumns.ALL, job).isPresent();
    }

    public static Optional<Risks> read(NetworkReader.Input input, ImportContext job) {
        Source source = input.source();
        // Whoever meant to bring a map is not helped by a list of a table's headings.
        boolean namedAsMap = source.fileName().matches("(?i).*\\.(pbf|osm)(\\.gz|\\.bz2)?");
        if (!input.isTable() || (namedAsMap && !hasColumns(source, job))) {
            return Optional.empty();
        }
        Optional<NodeFile> nodes = input.nodes()
                .map(file -> NodeFile.read(file, "", job))
                .or(() -> input.content().isArchive() ? NodeFile.findSheet(source, job) : Optional.empty());
        LinkTableReader reader = new LinkTableReader(source, job);
        reader.links.values().forEach(rows -> reader.builder.add(rows.toLink()));
        reader.banTurns(job);
        nodes.ifPresent(file -> file.applyTo(reader.builder));
        Network network = reader.builder.build(job);
        return Optional.of(new TableCauses(reader.table.source(), network, job).apply(reader.links.values()));
    }

    private void banTurns(ImportContext job) {
        if (!table.has(LinkColumns.BANNED)) {
            return;
        }
        Map<String, Integer> indices = new HashMap<>();
        links.keySet().forEach(id -> indices.put(id, indices.size()));
        int lost = 0;
        for (LinkRows rows : links.values()) {
            for (String rest : StringUtils.split(rows.bannedNext, '|')) {
                List<String> ids = new ArrayList<>(List.of(rows.link.id()));
                Stream.of(links.containsKey(rest.strip()) ? new String[] {rest} : rest.split(">", -1))
                        .forEach(id -> ids.add(id.strip()));
                if (ids.size() <= BannedTurn.MAX_LINKS && followOn(ids)) {
                    builder.ban(new BannedTurn(
                            ids.stream().map(id -> indices.getOrDefault(id, 0)).toList()));
                } else {
                    lost++;
                }
            }
        }
        job.dropped(lost, "banned turn", "over links that are not in the table, do not follow on, or are too many.");
    }

    private boolean followOn(List<String> ids) {
        for (int at = 1; at < ids.size(); at++) {
            LinkRows before = links.get(ids.get(at - 1));
            LinkRows next = links.get(ids.get(at));
            if (before == null || next == null || next.link.from() != before.link.to()) {
                return false;
            }
        }
        return true;
    }

    private void add(Row row) {
        String id = row.getId(LinkColumns.LINK);
        int from = builder.node(row.getId(LinkColumns.FROM));
        int to = builder.node(row.getId(LinkColumns.TO));
        Cost cost = new Cost(
                minutes(row, LinkColumns.COST),
                row.has(LinkColumns.DELAY) ? minutes(row, LinkColumns.DELAY) : 0,
                row.flag(LinkColumns.CLOSED, false));
        LinkRows rows = links.computeIfAbsent(id, added -> new LinkRows(row.line(), Link.plain(id, from, to, 0)));
        builder.countText(rows.causes.isEmpty() ? id : "");
        table.source().checkLimit(links.size(), Limits.LINKS, "link");
        table.source().checkLimit(++rowCount, Limits.LINK_TABLE_ROWS, "row");
        if (rows.link.from() != from || rows.link.to() != to) {
            throw row.error("Link " + id + " joins other nodes on line " + rows.line
                    + ". Give each direction of a road its own link_id.");
        }
        CauseRows own = rows.rowsOf(shared(row.text(LinkColumns.CAUSE)), row);
        if (own.states.size() == Cause.MAX_STATES) {
            throw row.error("Link " + id + " has more than " + Cause.MAX_STATES + " states.");
        }
        own.causeName = own.causeName.isEmpty() ? shared(row.text(LinkColumns.CAUSE_NAME)) : own.causeName;
        double chance =
                row.has(LinkColumns.PROBABILITY) ? row.getChance(LinkColumns.PROBABILITY, percentHeading) : Double.NaN;
        own.states.add(new CauseRows.StateRow(shared(row.text(LinkColumns.STATE)), chance, cost));
        compareDescription(row, rows);
    }

    private void compareDescription(Row row, LinkRows rows) {
        int described = 0;
        int description = 0;
        for (int at = 0; at < describing.size(); at++) {
            String cell = row.longText(describing.get(at));
            described |= cell.isEmpty() ? 0 : 1 << at;
            description = 31 * description + cell.hashCode();
        }
        int both = described & rows.described;
        if (described == rows.described
                ? description != rows.description
                : both != described && both != rows.described) {
            describedTwice.add(rows.link.id());
        }
        if (Integer.bitCount(described) > Integer.bitCount(rows.described)) {
            rows.described = described;
            rows.description = description;
            describe(row, rows);
        }
    }

    private void describe(Row row, LinkRows rows) {
        Link link = rows.link;
        List<LatLon> line = WktLines.read(row, LinkColumns.GEOMETRY, projection);
        if (!line.isEmpty()) {
            builder.countPoints(line.size());
            builder.place(link.from(), line.get(0));
            builder.place(link.to(), line.get(line.size() - 1));
        }
        if (row.flag(LinkColumns.FROM_ZONE, false)) {
            builder.markZone(link.from());
        }
        if (row.flag(LinkColumns.TO_ZONE, false)) {
            builder.markZone(link.to());
        }
        rows.hasUsualCost = row.has(LinkColumns.USUAL_COST);
        rows.bannedNext = row.longText(LinkColumns.BANNED);
        builder.countText(rows.bannedNext);
        rows.link = new Link(
                link.id(),
                link.from(),
                link.to(),
                rows.hasUsualCost ? minutes(row, LinkColumns.USUAL_COST) : 0,
                row.amount(LinkColumns.LENGTH, 0),
                shared(row.text(LinkColumns.NAME)),
                RoadClasses.of(row.text(LinkColumns.ROAD_CLASS)),
                row.choice(LinkColumns.STRUCTURE, Structure.ROAD),
                row.flag(LinkColumns.PRIVATE, false),
                row.has(LinkColumns.WAY) ? row.getWholeNumber(LinkColumns.WAY) : Link.NO_WAY,
                line.isEmpty() ? Polyline.EMPTY : Polyline.of(line.subList(1, line.size() - 1)));
    }

    private double minutes(Row row, Column column) {
        double minutes = unit.toMinutes(row.getAmount(column));
        if (minutes > Cost.MAX_MINUTES) {
            throw row.error(column, "is too large. For a closed road, give the minutes lost by whoever meets it.");
        }
        return minutes;
    }

    /** Names repeat on many rows, and one copy of each is enough. */
    private String shared(String text) {
        return texts.computeIfAbsent(text, added -> {
            builder.countText(added);
            return added;
        });
    }
}
