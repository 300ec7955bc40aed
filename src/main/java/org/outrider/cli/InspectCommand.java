package org.outrider.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.json.Json;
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

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    boolean json;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        ImportedNetwork imported = network.load();
        if (json) {
            out.println(asJson(imported));
            return;
        }
        ImportReport report = imported.report();
        out.println(report.format() + ": " + Phrases.count(imported.network().nodeCount(), "node") + ", "
                + Phrases.count(imported.network().linkCount(), "directed link") + ", "
                + Phrases.count(imported.risks().uncertainLinkCount(), "uncertain link") + ", "
                + Phrases.count(imported.risks().uncertainCauseCount(), "cause") + ".");
        print(out, "Kept", report.kept());
        print(out, "Dropped", report.dropped());
        print(out, "Assumed", report.assumed());
        print(out, "Warning", report.warnings());
    }

    private static ObjectNode asJson(ImportedNetwork imported) {
        ObjectMapper mapper = Json.newMapper();
        return mapper.createObjectNode()
                .put("nodes", imported.network().nodeCount())
                .put("links", imported.network().linkCount())
                .put("uncertainLinks", imported.risks().uncertainLinkCount())
                .put("causes", imported.risks().uncertainCauseCount())
                .setAll(mapper.<ObjectNode>valueToTree(imported.report()));
    }

    private static void print(PrintWriter out, String label, List<String> sentences) {
        sentences.forEach(sentence -> out.println(label + ": " + sentence));
    }
}
