package org.outrider.formats.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.io.Limits;
import org.outrider.network.BannedTurn;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.report.CostUnit;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Reads the body of a {@link StoredNetwork}. It trusts no count or index, since the data may come in an upload. */
final class StoredNetworkReader {
    private static final long MAX_TEXT_BYTES = 64L << 20;

    /** Version 1 kept no unit, and this is the id that it gave the one format whose costs need not be times. */
    private static final String UNTIMED_IN_VERSION_1 = "Link table";

    private final DataInputStream in;
    private final List<String> texts = new ArrayList<>();
    private long textBytes;
    private int bendCount;
    private int stateCount;
    private long lat;
    private long lon;

    StoredNetworkReader(DataInputStream in) {
        this.in = in;
    }

    ImportedNetwork read(int version) throws IOException {
        ImportReport report = new ImportReport(text(), sentences(), sentences(), sentences(), sentences());
        Risks risks = risks(network(), version);
        CostUnit unit = version > 1
                ? constant(CostUnit.class)
                : CostUnit.of(risks.network(), !report.format().equals(UNTIMED_IN_VERSION_1));
        // Reading to the end also makes gzip compare its checksum.
        if (in.read() >= 0) {
            throw damaged();
        }
        return new ImportedNetwork(risks, report, unit);
    }

    private List<String> sentences() throws IOException {
        List<String> sentences = new ArrayList<>();
        for (int left = upTo(10_000); left > 0; left--) {
            sentences.add(text());
        }
        return sentences;
    }

    private Network network() throws IOException {
        List<Node> nodes = new ArrayList<>();
        for (int left = upTo(2 * Limits.LINKS); left > 0; left--) {
            String id = text();
            boolean zone = in.readBoolean();
            nodes.add(new Node(id, in.readBoolean() ? new LatLon(in.readDouble(), in.readDouble()) : null, zone));
        }
        List<Link> links = new ArrayList<>();
        for (int left = upTo(Limits.LINKS); left > 0; left--) {
            links.add(new Link(
                    text(),
                    upTo(nodes.size() - 1),
                    upTo(nodes.size() - 1),
                    in.readDouble(),
                    in.readDouble(),
                    text(),
                    constant(RoadClass.class),
                    constant(Structure.class),
                    in.readBoolean(),
                    number(),
                    bends()));
        }
        return new Network(nodes, links, turns(links.size()));
    }

    private List<BannedTurn> turns(int linkCount) throws IOException {
        List<BannedTurn> turns = new ArrayList<>();
        int room = Limits.TURN_LINKS;
        for (int left = upTo(room); left > 0; left--) {
            long first = number();
            int size = first < 0 ? checked(-first, Math.min(room, BannedTurn.MAX_LINKS)) : checked(2, room);
            List<Integer> links = new ArrayList<>();
            links.add(checked(first < 0 ? number() : first, linkCount - 1));
            while (links.size() < size) {
                links.add(upTo(linkCount - 1));
            }
            room -= size;
            turns.add(new BannedTurn(links));
        }
        return turns;
    }

    private Polyline bends() throws IOException {
        List<LatLon> bends = new ArrayList<>();
        for (int left = upTo(2 * Limits.ROAD_POINTS - bendCount); left > 0; left--) {
            lat += number();
            lon += number();
            bends.add(new LatLon(lat / 1e7, lon / 1e7));
        }
        bendCount += bends.size();
        return Polyline.of(bends);
    }

    private Risks risks(Network network, int version) throws IOException {
        Risks.Builder risks = Risks.builder(network);
        List<Integer> statesOfCause = new ArrayList<>();
        for (int causes = upTo(Limits.TABLE_ROWS); causes > 0; causes--) {
            String id = text();
            String name = text();
            List<String> stateNames = new ArrayList<>();
            List<Double> chances = new ArrayList<>();
            for (int states = upTo(Cause.MAX_STATES); states > 0; states--) {
                stateNames.add(text());
                chances.add(in.readDouble());
            }
            int cause = risks.addCause(new Cause(id, name, stateNames, chances));
            statesOfCause.add(chances.size());
            int linkCount = upTo(network.linkCount());
            if (linkCount == 0) {
                countStates(chances.size());
            }
            for (int left = linkCount; left > 0; left--) {
                risks.assign(upTo(network.linkCount() - 1), cause, costs(chances.size()));
            }
        }
        for (int links = version > 2 ? upTo(network.linkCount()) : 0; links > 0; links--) {
            int link = upTo(network.linkCount() - 1);
            for (int left = upTo(Risks.MAX_CAUSES_PER_LINK); left > 0; left--) {
                int cause = upTo(statesOfCause.size() - 1);
                risks.add(link, cause, costs(statesOfCause.get(cause)));
            }
        }
        return risks.build();
    }

    private List<Cost> costs(int states) throws IOException {
        countStates(states);
        List<Cost> costs = new ArrayList<>();
        while (costs.size() < states) {
            costs.add(new Cost(in.readDouble(), in.readDouble(), in.readBoolean()));
        }
        return costs;
    }

    private void countStates(int states) {
        stateCount = checked((long) stateCount + states, Limits.TABLE_ROWS);
    }

    private <E extends Enum<E>> E constant(Class<E> type) throws IOException {
        try {
            return Enum.valueOf(type, text());
        } catch (IllegalArgumentException e) {
            throw damaged();
        }
    }

    private String text() throws IOException {
        long code = number();
        if (code < -texts.size() || code > MAX_TEXT_BYTES - textBytes) {
            throw damaged();
        }
        if (code < 0) {
            return texts.get((int) (-1 - code));
        }
        textBytes += code;
        byte[] bytes = new byte[(int) code];
        in.readFully(bytes);
        texts.add(new String(bytes, UTF_8));
        return texts.get(texts.size() - 1);
    }

    private int upTo(int most) throws IOException {
        return checked(number(), most);
    }

    private static int checked(long value, int most) {
        if (value < 0 || value > most) {
            throw damaged();
        }
        return (int) value;
    }

    private long number() throws IOException {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = in.readUnsignedByte();
            zigzag |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw damaged();
    }

    private static InputException damaged() {
        return new InputException("The stored network is damaged.");
    }
}
