package org.outrider.formats.linktable;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.outrider.formats.Limits;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.io.Import;
import org.outrider.formats.io.NetworkBuilder;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Words;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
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

    private LinkTableReader(Source source, Import job) {
        table = Table.open(source, "a link table", Columns.ALL, job);
        builder = new NetworkBuilder(source);
        unit = table.timeUnit(Columns.COST, job);
        percentHeading = table.unit(Columns.PROBABILITY).matches(".*(%|percent).*");
        job.format("Link table");
        table.forEach(job.stage("Reading the table", 0, 0.9), this::add);
        if (links.isEmpty()) {
            throw source.error("The table has a header but no links.");
        }
        table.reportUnusedColumns(job);
        job.assumed("Costs are in " + unit + ".");
    }

    public static Risks read(Source source, Import job) {
        LinkTableReader reader = new LinkTableReader(source, job);
        reader.links.values().forEach(rows -> reader.builder.add(rows.toLink()));
        Network network = reader.builder.build(id -> new Node(id, null, false), job);
        return new TableCauses(source, Risks.none(network), job).apply(reader.links.values());
    }

    private void add(Row row) {
        String id = row.getText(Columns.LINK);
        int from = builder.node(row.getText(Columns.FROM));
        int to = builder.node(row.getText(Columns.TO));
        Cost cost = new Cost(
                minutes(row, Columns.COST),
                row.has(Columns.DELAY) ? minutes(row, Columns.DELAY) : 0,
                row.flag(Columns.CLOSED, false));
        LinkRows rows = links.computeIfAbsent(
                id, added -> new LinkRows(row.line(), link(row, id, from, to, cost), row.has(Columns.USUAL_COST)));
        table.source().checkLimit(links.size(), Limits.LINKS, "link");
        if (rows.link.from() != from || rows.link.to() != to) {
            throw row.error("Link " + id + " joins other nodes on line " + rows.line
                    + ". Give each direction of a road its own link_id.");
        }
        if (rows.states.size() == Cause.MAX_STATES) {
            throw row.error("Link " + id + " has more than " + Cause.MAX_STATES + " states.");
        }
        String cause = shared(row.text(Columns.CAUSE));
        if (!cause.isEmpty() && !rows.cause.isEmpty() && !cause.equals(rows.cause)) {
            throw row.error("Link " + id + " has the causes " + Words.quote(rows.cause) + " and " + Words.quote(cause)
                    + ". A link can follow only one.");
        }
        rows.cause = rows.cause.isEmpty() ? cause : rows.cause;
        rows.causeName = rows.causeName.isEmpty() ? shared(row.text(Columns.CAUSE_NAME)) : rows.causeName;
        double chance = row.has(Columns.PROBABILITY) ? row.getChance(Columns.PROBABILITY, percentHeading) : Double.NaN;
        rows.states.add(new LinkRows.StateRow(shared(row.text(Columns.STATE)), chance, cost));
    }

    private Link link(Row row, String id, int from, int to, Cost cost) {
        return new Link(
                id,
                from,
                to,
                row.has(Columns.USUAL_COST) ? minutes(row, Columns.USUAL_COST) : cost.minutes(),
                row.amount(Columns.LENGTH, 0),
                shared(row.text(Columns.NAME)),
                row.choice(Columns.ROAD_CLASS, RoadClass.OTHER),
                row.choice(Columns.STRUCTURE, Structure.ROAD),
                row.flag(Columns.PRIVATE, false),
                row.has(Columns.WAY) ? row.getWholeNumber(Columns.WAY) : Link.NO_WAY,
                Polyline.EMPTY);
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
        return texts.computeIfAbsent(text, Function.identity());
    }
}
