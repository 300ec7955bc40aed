package org.outrider.network;

/** What carries a link. */
public enum Structure {
    ROAD,
    BRIDGE,
    TUNNEL,
    FORD,
    FERRY
}
