package org.outrider.study.file;

import org.outrider.engine.Problem;
import org.outrider.formats.ImportedNetwork;
import org.outrider.risk.Resolution;
import org.outrider.study.Inputs;

/**
 * A study with all that it needs to run.
 *
 * @param network as it was imported, before any of the study's rules
 */
public record StudyFile(String name, String networkName, ImportedNetwork network, Inputs inputs) {
    public Problem problem() {
        return inputs.problem(new Resolution(network.risks(), inputs.rules()).risks());
    }
}
