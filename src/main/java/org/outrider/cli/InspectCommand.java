package org.outrider.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.json.Json;
import org.outrider.report.Words;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Read a network, and say what was kept, dropped and assumed.")
final class InspectCommand implements Runnable {
    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Mixin
    RiskOptions risks = new RiskOptions();

    @Option(
            names = "--export-links",
            paramLabel = "FILE",
            description = "Also write the links and their distributions as a link table.")
    @Nullable
    Path links;

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    boolean json;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        risks.check();
        ImportReports reports = new ImportReports();
        ImportedNetwork imported = network.read(reports);
        List<Rule> rules = risks.rules(imported.risks(), network.common(), reports);
        Resolution resolution = new Resolution(imported.risks(), rules);
        reports.checkRules(rules, resolution);
        Risks all = resolution.risks();
        if (links != null) {
            reports.checkNotRead(links);
            OutputFiles.writeLinks(links, all, rules, spec.commandLine().getErr());
        }
        if (json) {
            out.println(asJson(all, reports.merged()));
            return;
        }
        out.println(Words.count(all.network().nodeCount(), "node") + ", "
                + Words.count(all.network().linkCount(), "directed link") + ", "
                + Words.count(all.uncertainLinkCount(), "uncertain link") + ", "
                + Words.count(all.uncertainCauseCount(), "cause") + ".");
        reports.print(out);
    }

    private static ObjectNode asJson(Risks risks, ImportReport report) {
        ObjectMapper mapper = Json.newMapper();
        return mapper.createObjectNode()
                .put("nodes", risks.network().nodeCount())
                .put("links", risks.network().linkCount())
                .put("uncertainLinks", risks.uncertainLinkCount())
                .put("causes", risks.uncertainCauseCount())
                .setAll(mapper.<ObjectNode>valueToTree(report));
    }
}
