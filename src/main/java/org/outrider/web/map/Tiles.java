package org.outrider.web.map;

import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The base map that this installation shows.
 *
 * @param url empty for none
 * @param attribution the credit that the tiles need, as HTML
 */
@ConfigurationProperties("outrider.tiles")
public record Tiles(String url, String attribution) {}
