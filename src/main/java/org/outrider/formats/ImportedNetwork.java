package org.outrider.formats;

import org.outrider.network.Network;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;

/** A network as a file gave it, with the distributions that came with it, if any. */
public record ImportedNetwork(Risks risks, ImportReport report, CostUnit unit) {
    /** One whose costs are minutes. */
    public ImportedNetwork(Risks risks, ImportReport report) {
        this(risks, report, CostUnit.MINUTES);
    }

    public Network network() {
        return risks.network();
    }
}
