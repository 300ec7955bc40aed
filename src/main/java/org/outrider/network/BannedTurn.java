package org.outrider.network;

/** No vehicle may go straight from one link into the other. Both are link indices. */
public record BannedTurn(int fromLink, int toLink) {}
