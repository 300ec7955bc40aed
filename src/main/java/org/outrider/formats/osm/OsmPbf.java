package org.outrider.formats.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.report.Words;

/** Reads the blocks of an OSM PBF file. Unlike GraphHopper's reader, it takes negative ids and checks every size. */
final class OsmPbf {
    /** Both are the format's own limits. */
    private static final int MAX_HEADER_BYTES = 64 << 10;

    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final int MIN_FULL_BLOCK = 1000;

    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final Osmformat.PrimitiveBlock block;
    private final OsmSink sink;
    private final String[] strings;

    private OsmPbf(Osmformat.PrimitiveBlock block, OsmSink sink) {
        this.block = block;
        this.sink = sink;
        strings = new String[block.getStringtable().getSCount()];
    }

    /** Writers fill each block to the same count, so a whole file hardly ever ends on a full one. */
    static void read(Source source, DoubleConsumer progress, OsmSink sink) throws IOException {
        try (DataInputStream in = new DataInputStream(source.open(progress))) {
            long unpacked = 0;
            int fullest = 0;
            boolean lastIsFull = false;
            while (hasMore(in)) {
                Fileformat.BlobHeader header =
                        Fileformat.BlobHeader.parseFrom(bytes(in, in.readInt(), MAX_HEADER_BYTES));
                byte[] data =
                        unpack(source, Fileformat.Blob.parseFrom(bytes(in, header.getDatasize(), MAX_BLOCK_BYTES)));
                unpacked += data.length;
                source.checkLimit(unpacked, Limits.UNPACKED_BYTES, "unpacked byte");
                switch (header.getType()) {
                    case "OSMHeader" -> checkFeatures(source, Osmformat.HeaderBlock.parseFrom(data));
                    case "OSMData" -> {
                        int count = new OsmPbf(Osmformat.PrimitiveBlock.parseFrom(data), sink).readBlock();
                        lastIsFull = count == fullest && count >= MIN_FULL_BLOCK;
                        fullest = Math.max(fullest, count);
                    }
                    default -> throw new IOException("unknown kind of block");
                }
            }
            if (lastIsFull) {
                sink.endedOnFullBlock();
            }
        } catch (InvalidProtocolBufferException | DataFormatException | IndexOutOfBoundsException e) {
            throw new IOException("a block cannot be decoded", e);
        }
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static byte[] bytes(DataInputStream in, int size, int limit) throws IOException {
        byte[] bytes = allocate(size, limit);
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] allocate(int size, int limit) throws IOException {
        if (size < 0 || size > limit) {
            throw new IOException("a block has an impossible size");
        }
        return new byte[size];
    }

    private static byte[] unpack(Source source, Fileformat.Blob blob) throws IOException, DataFormatException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw source.error(
                    "The file is damaged, or packed with something other than zlib. Save it as a standard PBF.");
        }
        byte[] data = allocate(blob.getRawSize(), MAX_BLOCK_BYTES);
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.getZlibData().toByteArray());
            if (inflater.inflate(data) != data.length || !inflater.finished()) {
                throw new DataFormatException();
            }
            return data;
        } finally {
            inflater.end();
        }
    }

    private static void checkFeatures(Source source, Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw source.error("The file needs " + Words.quote(feature)
                        + ", which Outrider does not read. Use an ordinary extract of the current map.");
            }
        }
    }

    /** Returns how many elements the block holds. */
    private int readBlock() throws IOException {
        int count = 0;
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            count += group.getDense().getIdCount()
                    + group.getNodesCount()
                    + group.getWaysCount()
                    + group.getRelationsCount();
            if (sink.wantsNodes()) {
                readDense(group.getDense());
                for (Osmformat.Node node : group.getNodesList()) {
                    node(node.getId(), node.getLat(), node.getLon(), tags(node.getKeysList(), node.getValsList()));
                }
            } else {
                group.getWaysList().forEach(this::readWay);
                group.getRelationsList().forEach(this::readRelation);
            }
        }
        return count;
    }

    private void readDense(Osmformat.DenseNodes dense) throws IOException {
        long id = 0;
        long lat = 0;
        long lon = 0;
        int at = 0;
        for (int node = 0; node < dense.getIdCount(); node++) {
            id += dense.getId(node);
            lat += dense.getLat(node);
            lon += dense.getLon(node);
            Map<String, Object> tags = new HashMap<>();
            for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2) {
                tags.put(string(dense.getKeysVals(at)), string(dense.getKeysVals(at + 1)));
            }
            at++;
            node(id, lat, lon, tags);
        }
    }

    private void node(long id, long lat, long lon, Map<String, Object> tags) throws IOException {
        double north = (block.getLatOffset() + block.getGranularity() * lat) / 1e9;
        double east = (block.getLonOffset() + block.getGranularity() * lon) / 1e9;
        if (Math.abs(north) > 90 || Math.abs(east) > 180) {
            throw new IOException("node " + id + " lies off the globe");
        }
        sink.node(id, north, east, tags);
    }

    private void readWay(Osmformat.Way way) {
        long[] nodes = new long[way.getRefsCount()];
        Arrays.setAll(nodes, way::getRefs);
        for (int at = 1; at < nodes.length; at++) {
            nodes[at] += nodes[at - 1];
        }
        sink.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
    }

    private void readRelation(Osmformat.Relation stored) {
        ReaderRelation relation = new ReaderRelation(0);
        relation.setTags(tags(stored.getKeysList(), stored.getValsList()));
        long member = 0;
        for (int at = 0; at < stored.getMemidsCount(); at++) {
            member += stored.getMemids(at);
            relation.add(new ReaderRelation.Member(
                    ReaderElement.Type.valueOf(stored.getTypes(at).name()), member, string(stored.getRolesSid(at))));
        }
        sink.relation(relation);
    }

    private Map<String, Object> tags(List<Integer> keys, List<Integer> values) {
        Map<String, Object> tags = new HashMap<>();
        for (int at = 0; at < keys.size(); at++) {
            tags.put(string(keys.get(at)), string(values.get(at)));
        }
        return tags;
    }

    private String string(int index) {
        if (strings[index] == null) {
            strings[index] = block.getStringtable().getS(index).toStringUtf8();
        }
        return strings[index];
    }
}
