package org.outrider.formats.linktable;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrider.formats.geo.WktLines;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.TableWriter;
import org.outrider.network.BannedTurn;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Writes all that decides an answer, so that the table alone gives the same one. Every row stands by itself. */
public final class LinkTableWriter {
    private final Risks risks;
    private final Network network;
    private final Map<Integer, String> bannedNext = new HashMap<>();

    private LinkTableWriter(Risks risks) {
        this.risks = risks;
        network = risks.network();
        for (BannedTurn turn : network.bannedTurns()) {
            String rest =
                    turn.rest().stream().map(link -> network.link(link).id()).collect(Collectors.joining(">"));
            bannedNext.merge(turn.fromLink(), rest, (first, next) -> first + "|" + next);
        }
    }

    public static void write(Risks risks, OutputStream out) throws IOException {
        LinkTableWriter writer = new LinkTableWriter(risks);
        TableWriter table =
                new TableWriter(out, LinkColumns.ALL.stream().map(Column::name).toList());
        for (int link = 0; link < risks.network().linkCount(); link++) {
            writer.writeLink(link, table);
        }
        table.finish();
    }

    private void writeLink(int index, TableWriter table) throws IOException {
        Link link = network.link(index);
        List<Object> description = description(index);
        for (List<Object> state : states(index)) {
            List<Object> cells = new ArrayList<>(List.of(
                    link.id(),
                    network.node(link.from()).id(),
                    network.node(link.to()).id()));
            cells.addAll(state);
            cells.addAll(description);
            table.row(cells);
        }
    }

    private List<List<Object>> states(int link) {
        if (risks.causeOf(link) == Risks.NO_CAUSE) {
            return List.of(List.of(network.link(link).minutes(), 1, "", "", "", "", ""));
        }
        List<List<Object>> states = new ArrayList<>();
        for (int cause : risks.causesOf(link)) {
            List<Cost> costs = risks.costs(link, cause);
            for (int state = 0; state < costs.size(); state++) {
                states.add(state(link, risks.cause(cause), state, costs.get(state)));
            }
        }
        return states;
    }

    /** Names that the reader would make up anyway are left out, so that they follow an edit of the cost. */
    private List<Object> state(int link, Cause cause, int state, Cost cost) {
        boolean own = risks.causesOf(link).length == 1
                && cause.id().equals(TableCauses.OWN_PREFIX + network.link(link).id());
        String id = own ? "" : shortId(cause);
        String name = cause.stateNames().get(state);
        return List.of(
                cost.minutes(),
                cause.chances().get(state),
                id,
                name.equals(TableCauses.defaultStateName(own, state, cost)) ? "" : name,
                cost.delayMinutes() == 0 ? "" : cost.delayMinutes(),
                flag(cost.closed()),
                cause.name().equals(own ? network.link(link).label() : id) ? "" : cause.name());
    }

    private String shortId(Cause cause) {
        String bare = cause.id().replaceFirst("^" + TableCauses.SHARED_PREFIX, "");
        return bare.isBlank() || risks.findCause(bare).isPresent() ? cause.id() : bare;
    }

    private List<Object> description(int index) {
        Link link = network.link(index);
        double least = Arrays.stream(risks.causesOf(index))
                .mapToObj(cause -> risks.costs(index, cause))
                .flatMap(List::stream)
                .mapToDouble(Cost::minutes)
                .min()
                .orElse(link.minutes());
        return List.of(
                link.name(),
                link.minutes() == least ? "" : link.minutes(),
                link.meters() == 0 ? "" : link.meters(),
                link.roadClass() == RoadClass.OTHER
                        ? ""
                        : link.roadClass().name().toLowerCase(Locale.ROOT),
                link.structure() == Structure.ROAD
                        ? ""
                        : link.structure().name().toLowerCase(Locale.ROOT),
                flag(link.privateRoad()),
                link.wayId() == Link.NO_WAY ? "" : link.wayId(),
                flag(network.node(link.from()).zone()),
                flag(network.node(link.to()).zone()),
                bannedNext.getOrDefault(index, ""),
                network.hasCoordinates() ? WktLines.write(network.getShape(index)) : "");
    }

    private static String flag(boolean value) {
        return value ? "yes" : "";
    }
}
