package org.outrider.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.Programs;

/** Holds docs/api.md to what the server does. */
class ApiPageTest {
    private final Member member = Member.create();
    private final String page;

    ApiPageTest() throws IOException {
        page = Files.readString(Path.of("docs", "api.md"));
    }

    @Test
    void theCurlExamplePrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Stream.of("bash", "curl", "jq").allMatch(ApiPageTest::isOnPath),
                "It needs bash, curl and jq");
        ProcessBuilder bash =
                new ProcessBuilder("bash", "-euo", "pipefail", "-c", blocks("bash")).directory(folder.toFile());
        bash.environment()
                .putAll(Map.of("OUTRIDER", member.app().url(""), "TOKEN", member.token(), "no_proxy", "127.0.0.1"));
        assertEquals(blocks("text"), Programs.run(bash));
        assertTrue(Files.readString(folder.resolve("result.csv")).contains("bridge"));
    }

    @Test
    void theTableListsExactlyTheRoutesThatThereAre() {
        Set<String> served = new TreeSet<>();
        for (var path : member.api().get("/v3/api-docs").json().get("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> served.add(method.toUpperCase(Locale.ROOT) + " "
                            + path.getKey().replace(ApiConfiguration.ROOT, "")));
        }
        Set<String> listed = new TreeSet<>();
        Pattern.compile("(?m)^\\| `([A-Z`, ]+) (/\\S+)` \\|")
                .matcher(page)
                .results()
                .forEach(row -> Stream.of(row.group(1).split("`, `"))
                        .forEach(method -> listed.add(method + " " + row.group(2))));
        assertEquals(served, listed);
    }

    private String blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
