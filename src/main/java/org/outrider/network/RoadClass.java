package org.outrider.network;

/** The importance of a road, after OpenStreetMap's {@code highway} tag, from major to minor. */
public enum RoadClass {
    MOTORWAY,
    TRUNK,
    PRIMARY,
    SECONDARY,
    TERTIARY,
    RESIDENTIAL,
    UNCLASSIFIED,
    SERVICE,
    TRACK,
    /** The source gives no class, or one not listed here. */
    OTHER
}
