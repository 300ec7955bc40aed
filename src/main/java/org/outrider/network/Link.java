package org.outrider.network;

/**
 * One direction of a piece of road.
 *
 * @param from the index of the node it leaves
 * @param to the index of the node it reaches
 * @param minutes the cost when nothing is wrong; a link table may use any unit
 * @param meters 0 when unknown
 * @param name empty when it has none
 * @param wayId the OpenStreetMap way it is part of, or {@link #NO_WAY}
 * @param bends the points between its two nodes, in driving order
 */
public record Link(
        String id,
        int from,
        int to,
        double minutes,
        double meters,
        String name,
        RoadClass roadClass,
        Structure structure,
        boolean privateRoad,
        long wayId,
        Polyline bends) {
    public static final long NO_WAY = 0;

    public Link {
        if (!(minutes >= 0) || Double.isInfinite(minutes)) {
            throw new InputException("Link " + id + " has the cost " + minutes + ". A cost is a number, 0 or more.");
        }
    }

    /** A link with a cost and nothing else, as in a link table. */
    public static Link plain(String id, int from, int to, double minutes) {
        return new Link(id, from, to, minutes, 0, "", RoadClass.OTHER, Structure.ROAD, false, NO_WAY, Polyline.EMPTY);
    }

    public Link withMinutes(double value) {
        return new Link(id, from, to, value, meters, name, roadClass, structure, privateRoad, wayId, bends);
    }

    public Link withMeters(double value) {
        return new Link(id, from, to, minutes, value, name, roadClass, structure, privateRoad, wayId, bends);
    }

    /** What to call it in front of a user. */
    public String label() {
        if (!name.isEmpty()) {
            return name;
        }
        if (wayId == NO_WAY) {
            return "Link " + id;
        }
        return switch (structure) {
            case ROAD -> "Unnamed road";
            case BRIDGE -> "Unnamed bridge";
            case TUNNEL -> "Unnamed tunnel";
            case FORD -> "Unnamed ford";
            case FERRY -> "Unnamed ferry";
        };
    }
}
