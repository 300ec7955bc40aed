package org.outrider.network;

/**
 * Where a pin joins the roads.
 *
 * @param share how far along the link, from 0 to 1; at either end it is a node
 * @param point on the road
 * @param meters from the pin to that point
 */
public record RoadSpot(int link, double share, LatLon point, double meters) {}
