package org.outrider.study;

import java.time.Instant;

/**
 * A study as it stood when it was read. Its network never changes.
 *
 * @param version rises with every change to the inputs; a save names the version it was made from
 */
public record Study(String id, String name, String networkId, Inputs inputs, long version, Instant updatedAt) {}
