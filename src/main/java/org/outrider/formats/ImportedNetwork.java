package org.outrider.formats;

import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** A network as a file gave it, with the distributions that came with it, if any. */
public record ImportedNetwork(Risks risks, ImportReport report) {
    public Network network() {
        return risks.network();
    }
}
