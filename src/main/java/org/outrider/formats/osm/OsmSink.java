package org.outrider.formats.osm;

import com.graphhopper.reader.ReaderRelation;
import java.util.Map;

/** Takes the elements of an OSM file, in the file's order. One pass reads the ways and another the nodes. */
interface OsmSink {
    /** Whether this pass wants the nodes, rather than the ways and relations. */
    boolean wantsNodes();

    default void node(long id, double lat, double lon, Map<String, Object> tags) {}

    default void way(long id, long[] nodes, Map<String, Object> tags) {}

    default void relation(ReaderRelation relation) {}

    /** An element that the file marks as deleted. */
    default void deleted() {}

    /** The last block of a PBF file is full, so more probably followed it. */
    default void endedOnFullBlock() {}
}
