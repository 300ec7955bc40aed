package org.outrider.network;

/** Which optional roads the vehicles may use, and whether they obey banned turns. */
public record Access(boolean turnRestrictions, boolean tracks, boolean privateRoads, boolean ferries) {
    /** Ordinary cars in an emergency: ferries cannot be counted on, and tracks and private roads may be gated. */
    public static final Access DEFAULT = new Access(true, false, false, false);

    public boolean allows(Link link) {
        return (tracks || link.roadClass() != RoadClass.TRACK)
                && (privateRoads || !link.privateRoad())
                && (ferries || link.structure() != Structure.FERRY);
    }
}
