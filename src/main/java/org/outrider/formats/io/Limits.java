package org.outrider.formats.io;

/** The most that a file may hold. They lie above real use, and are reached before a 512 MB heap is. */
public final class Limits {
    public static final long FILE_BYTES = 256L << 20;
    public static final long UNPACKED_BYTES = 1L << 30;

    /** Archives within archives, counting gzip and bzip2. */
    public static final int ARCHIVE_DEPTH = 3;

    public static final int ARCHIVE_ENTRIES = 1000;

    /** Elements within elements, in XML or JSON. */
    public static final int NESTING = 64;

    public static final int LINKS = 500_000;
    /** The links of all the banned turns together, where a plain turn has two. */
    public static final int TURN_LINKS = 500_000;

    public static final int TABLE_ROWS = 2_000_000;

    /** Fewer than for other tables, since every row is kept. */
    public static final int LINK_TABLE_ROWS = 1_000_000;

    /** Characters in all the ids and names of a network. */
    public static final int TEXT_CHARS = 32_000_000;

    /** Characters in one row of a table, or one line of a text file. */
    public static final int LINE_CHARS = 1 << 20;

    /** Characters in an id or a name. */
    public static final int NAME_CHARS = 500;

    /** Points along all the roads of a map. */
    public static final int ROAD_POINTS = 4_000_000;

    /** Features in a GeoJSON, KML or shapefile layer. */
    public static final int LAYER_FEATURES = 200_000;

    /** Corners of all the polygons in a layer. */
    public static final int LAYER_POINTS = 4_000_000;

    /** Corners that a hazard layer still has once it is cut to the map, since a study keeps them all. */
    public static final int HAZARD_POINTS = 500_000;

    /** A zip file inside another archive, which has to be held in memory. */
    public static final int INNER_ZIP_BYTES = 64 << 20;

    /** Brackets, names and values in a study file. A corner of a polygon takes six. */
    public static final int STUDY_TOKENS = 5_000_000;

    public static final int STUDY_CHARS = 100 << 20;

    private Limits() {}
}
