package org.outrider.formats.io;

import java.util.List;
import org.outrider.formats.ImportReport;
import org.outrider.risk.Rule;

/** Rules made from a file. Their ids come from its name, so reading it again should replace them. */
public record ImportedRules(List<Rule> rules, ImportReport report) {
    public ImportedRules {
        rules = List.copyOf(rules);
    }
}
