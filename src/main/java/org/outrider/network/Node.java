package org.outrider.network;

import org.jspecify.annotations.Nullable;

/**
 * A junction or the end of a road.
 *
 * @param position null in a network without coordinates
 * @param zone routes may start or end here but never pass through
 */
public record Node(String id, @Nullable LatLon position, boolean zone) {}
