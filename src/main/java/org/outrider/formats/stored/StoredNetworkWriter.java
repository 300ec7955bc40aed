package org.outrider.formats.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.network.BannedTurn;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Writes the body of a {@link StoredNetwork}. */
final class StoredNetworkWriter {
    private final DataOutputStream out;
    private final Map<String, Integer> texts = new HashMap<>();
    private long lat;
    private long lon;

    StoredNetworkWriter(DataOutputStream out) {
        this.out = out;
    }

    void write(ImportedNetwork imported) throws IOException {
        ImportReport report = imported.report();
        text(report.format());
        for (List<String> sentences : List.of(report.kept(), report.dropped(), report.assumed(), report.warnings())) {
            number(sentences.size());
            for (String sentence : sentences) {
                text(sentence);
            }
        }
        network(imported.network());
        risks(imported.risks());
        text(imported.unit().name());
    }

    private void network(Network network) throws IOException {
        number(network.nodeCount());
        for (Node node : network.nodes()) {
            text(node.id());
            LatLon position = node.position();
            out.writeBoolean(node.zone());
            out.writeBoolean(position != null);
            if (position != null) {
                out.writeDouble(position.lat());
                out.writeDouble(position.lon());
            }
        }
        number(network.linkCount());
        for (Link link : network.links()) {
            link(link);
        }
        number(network.bannedTurns().size());
        for (BannedTurn turn : network.bannedTurns()) {
            // Nearly every turn has two links, so only the others say how many.
            if (turn.links().size() > 2) {
                number(-turn.links().size());
            }
            for (int link : turn.links()) {
                number(link);
            }
        }
    }

    private void link(Link link) throws IOException {
        text(link.id());
        number(link.from());
        number(link.to());
        out.writeDouble(link.minutes());
        out.writeDouble(link.meters());
        text(link.name());
        text(link.roadClass().name());
        text(link.structure().name());
        out.writeBoolean(link.privateRoad());
        number(link.wayId());
        number(link.bends().size());
        for (LatLon bend : link.bends()) {
            long nextLat = Math.round(bend.lat() * 1e7);
            long nextLon = Math.round(bend.lon() * 1e7);
            number(nextLat - lat);
            number(nextLon - lon);
            lat = nextLat;
            lon = nextLon;
        }
    }

    private void risks(Risks risks) throws IOException {
        number(risks.causes().size());
        for (int index = 0; index < risks.causes().size(); index++) {
            Cause cause = risks.cause(index);
            text(cause.id());
            text(cause.name());
            number(cause.stateCount());
            for (int state = 0; state < cause.stateCount(); state++) {
                text(cause.stateNames().get(state));
                out.writeDouble(cause.chances().get(state));
            }
            int own = index;
            int[] links = Arrays.stream(risks.linksOf(index))
                    .filter(link -> risks.causeOf(link) == own)
                    .toArray();
            number(links.length);
            for (int link : links) {
                number(link);
                costs(risks.costs(link));
            }
        }
        laterCauses(risks);
    }

    private void laterCauses(Risks risks) throws IOException {
        int[] links = IntStream.range(0, risks.network().linkCount())
                .filter(link -> risks.causesOf(link).length > 1)
                .toArray();
        number(links.length);
        for (int link : links) {
            int[] causes = risks.causesOf(link);
            number(link);
            number(causes.length - 1L);
            for (int at = 1; at < causes.length; at++) {
                number(causes[at]);
                costs(risks.costs(link, causes[at]));
            }
        }
    }

    private void costs(List<Cost> costs) throws IOException {
        for (Cost cost : costs) {
            out.writeDouble(cost.minutes());
            out.writeDouble(cost.delayMinutes());
            out.writeBoolean(cost.closed());
        }
    }

    private void text(String text) throws IOException {
        Integer earlier = texts.putIfAbsent(text, texts.size());
        if (earlier == null) {
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length);
            out.write(bytes);
        } else {
            number(-1L - earlier);
        }
    }

    private void number(long value) throws IOException {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            out.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        out.write((int) rest);
    }
}
