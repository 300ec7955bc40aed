package org.outrider.engine.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.outrider.engine.Problem;
import org.outrider.formats.examples.Examples;

/** The dissertation's networks, and the answers that complete enumeration gives on them. */
public final class Reference {
    private Reference() {}

    /** A command line, and the JSON fields that it should print. */
    public record Case(String network, String args, JsonNode expected) {
        public String[] commandLine() {
            return (args + " --network src/main/resources/examples/" + network + " --json --no-analysis")
                    .split(" ", -1);
        }

        @Override
        public String toString() {
            return network + " " + args;
        }
    }

    public static Problem network1(int vehicles) {
        return Sketch.problem(Examples.NETWORK_1.read().risks(), "1:10:" + vehicles);
    }

    public static Problem network2(int vehicles) {
        return Sketch.problem(Examples.NETWORK_2.read().risks(), "1:15:" + vehicles);
    }

    public static List<Case> cases() {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/expected.json")) {
            List<Case> cases = new ArrayList<>();
            new ObjectMapper()
                    .readTree(in)
                    .forEach(each -> cases.add(new Case(
                            each.get("network").asText(), each.get("args").asText(), each)));
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
