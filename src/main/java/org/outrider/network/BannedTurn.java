package org.outrider.network;

import java.util.List;

/**
 * No vehicle may drive these links one straight after another. Most bans have two links, but a ban on U-turns across a
 * divided road has three or more.
 *
 * @param links link indices
 */
public record BannedTurn(List<Integer> links) {
    public static final int MAX_LINKS = 50;

    public BannedTurn {
        links = List.copyOf(links);
        if (links.size() < 2 || links.size() > MAX_LINKS) {
            throw new InputException("A banned turn runs over 2 to " + MAX_LINKS + " links, not " + links.size() + ".");
        }
    }

    public BannedTurn(int fromLink, int toLink) {
        this(List.of(fromLink, toLink));
    }

    public int fromLink() {
        return links.get(0);
    }

    /** The links that may not follow the first. */
    public List<Integer> rest() {
        return links.subList(1, links.size());
    }
}
