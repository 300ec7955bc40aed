package org.outrider.study.networks;

/** What is known of a stored network without loading it. */
public record NetworkEntry(String id, String name, Summary summary) {
    /**
     * Stored as JSON.
     *
     * @param example whether it came with the app
     */
    public record Summary(int nodes, int links, boolean example) {}
}
