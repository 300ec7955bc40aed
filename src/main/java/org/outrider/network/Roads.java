package org.outrider.network;

import java.util.Arrays;

/**
 * Groups links into what people call a road: the stretch between two junctions.
 *
 * <p>OpenStreetMap cuts a way wherever a tag changes. Joining the pieces again keeps such a cut from changing an
 * answer. Links from other sources are taken as their author drew them.
 */
public final class Roads {
    public static final int NONE = -1;

    private final int[] opposite;
    private final int[] stretch;
    private final Adjacency linksByStretch;

    Roads(Network network) {
        int count = network.linkCount();
        opposite = new int[count];
        Arrays.fill(opposite, NONE);
        for (int link = 0; link < count; link++) {
            pairWithOpposite(network, link);
        }
        DisjointSets stretches = new DisjointSets(count);
        for (int link = 0; link < count; link++) {
            int next = continuation(network, link);
            if (next != NONE) {
                stretches.join(link, next);
            }
        }
        stretch = new int[count];
        Arrays.setAll(stretch, stretches::find);
        linksByStretch = new Adjacency(count, count, link -> stretch[link]);
    }

    private void pairWithOpposite(Network network, int index) {
        Link link = network.link(index);
        Adjacency outgoing = network.outgoing();
        for (int at = outgoing.start(link.to()); at < outgoing.end(link.to()) && opposite[index] == NONE; at++) {
            int candidate = outgoing.item(at);
            Link other = network.link(candidate);
            if (candidate != index
                    && opposite[candidate] == NONE
                    && other.to() == link.from()
                    && other.wayId() == link.wayId()
                    && (link.wayId() == Link.NO_WAY || Math.abs(other.meters() - link.meters()) < 0.01)) {
                opposite[index] = candidate;
                opposite[candidate] = index;
            }
        }
    }

    /** The link that carries on from this one where no other road joins, or NONE. */
    private int continuation(Network network, int index) {
        Link link = network.link(index);
        int directions = opposite[index] == NONE ? 1 : 2;
        if (link.wayId() == Link.NO_WAY
                || network.outgoing().count(link.to()) != directions
                || network.incoming().count(link.to()) != directions) {
            return NONE;
        }
        for (int next : network.outgoing().of(link.to())) {
            if (next != opposite[index]
                    && (opposite[next] == NONE) == (directions == 1)
                    && network.link(next).structure() == link.structure()) {
                return next;
            }
        }
        return NONE;
    }

    /** The same piece of road in the other direction, or NONE if it is one-way. */
    public int opposite(int link) {
        return opposite[link];
    }

    /** A number shared by the links that run one way between the same two junctions: the lowest of their indices. */
    public int stretch(int link) {
        return stretch[link];
    }

    /** The links that run with this one from junction to junction, itself included. */
    public int[] stretchLinks(int link) {
        return linksByStretch.of(stretch[link]);
    }
}
