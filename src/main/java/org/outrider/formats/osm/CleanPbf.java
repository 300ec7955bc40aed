package org.outrider.formats.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.outrider.network.LatLon;

/** Writes an extract as GraphHopper needs it: sorted, complete, and with each node and run numbered by its index. */
final class CleanPbf {
    private static final int BLOCK_ELEMENTS = 4000;

    private final DataOutputStream out;
    private final Map<String, Integer> strings = new LinkedHashMap<>(Map.of("", 0));
    private Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();

    private CleanPbf(DataOutputStream out) {
        this.out = out;
    }

    static void write(Extract extract, List<WayPart> runs, Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            CleanPbf pbf = new CleanPbf(out);
            pbf.writeBlock(
                    "OSMHeader",
                    Osmformat.HeaderBlock.newBuilder()
                            .addRequiredFeatures("OsmSchema-V0.6")
                            .build());
            for (int node = 0; node < extract.nodeCount(); node++) {
                if (extract.hasPosition(node)) {
                    pbf.addNode(node, extract.position(node), extract.obstacles.getOrDefault(node, Map.of()));
                }
            }
            pbf.flush();
            for (int run = 0; run < runs.size(); run++) {
                pbf.addWay(run, runs.get(run));
            }
            pbf.flush();
        }
    }

    private void addNode(int id, LatLon position, Map<String, Object> tags) throws IOException {
        Osmformat.Node.Builder node = Osmformat.Node.newBuilder()
                .setId(id)
                .setLat(Math.round(position.lat() * 1e7))
                .setLon(Math.round(position.lon() * 1e7));
        tags.forEach((key, value) -> node.addKeys(string(key)).addVals(string(value)));
        if (group.addNodes(node).getNodesCount() == BLOCK_ELEMENTS) {
            flush();
        }
    }

    private void addWay(int id, WayPart run) throws IOException {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(id);
        long previous = 0;
        for (int at = run.start(); at < run.end(); at++) {
            way.addRefs(run.way().nodes()[at] - previous);
            previous = run.way().nodes()[at];
        }
        run.way().tags().forEach((key, value) -> way.addKeys(string(key)).addVals(string(value)));
        if (group.addWays(way).getWaysCount() == BLOCK_ELEMENTS) {
            flush();
        }
    }

    private int string(Object text) {
        return strings.computeIfAbsent(text.toString(), added -> strings.size());
    }

    private void flush() throws IOException {
        if (group.getNodesCount() + group.getWaysCount() == 0) {
            return;
        }
        Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
        strings.keySet().forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
        writeBlock(
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(table)
                        .addPrimitivegroup(group)
                        .build());
        strings.keySet().retainAll(Set.of(""));
        group = Osmformat.PrimitiveGroup.newBuilder();
    }

    private void writeBlock(String type, MessageLite block) throws IOException {
        Fileformat.Blob blob =
                Fileformat.Blob.newBuilder().setRaw(block.toByteString()).build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}
