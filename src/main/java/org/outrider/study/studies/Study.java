package org.outrider.study.studies;

import java.time.Instant;
import org.outrider.study.Inputs;

/**
 * A study as it stood when it was read. Its network never changes.
 *
 * @param version rises with every change to the inputs; a save names the version it was made from
 */
public record Study(String id, String name, String networkId, Inputs inputs, long version, Instant updatedAt) {
    /** The same study with inputs that have not been saved, for a run on a variation of it. */
    public Study withInputs(Inputs value) {
        return new Study(id, name, networkId, value, version, updatedAt);
    }
}
