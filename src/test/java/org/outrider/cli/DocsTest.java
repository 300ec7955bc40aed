package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.outrider.formats.FileTest;

/** Holds the pages on files and commands to the program. A block that names a file after its language is that file. */
class DocsTest extends FileTest {
    private static final Pattern FILE = Pattern.compile("(?sm)^```\\w+ (\\S+)\\R(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?sm)^```sh\\Rjava -jar \\S+ (.*?)^```");

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name + ".md"));
    }

    @Test
    void theExamplesRunWithNoWarning() throws IOException {
        String pages = page("formats") + page("risks") + page("study-file");
        FILE.matcher(pages).results().forEach(block -> file(block.group(1), block.group(2)));
        List<String> commands =
                COMMAND.matcher(pages).results().map(block -> block.group(1)).toList();
        assertThat(commands).isNotEmpty().allSatisfy(this::assertRunsCleanly);
        assertRunsCleanly("evaluate --network street.osm --from 1 --to 2 --sensors w7.0f");
    }

    private void assertRunsCleanly(String line) {
        Console console = Console.run(Arrays.stream(line.strip().split("[\\s\\\\]+", -1))
                .map(word -> word.matches("gmns|[a-z_]+\\.[a-z]+")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new));
        assertThat(console.status()).as(console.err()).isZero();
        assertThat(console.out() + console.err()).doesNotContain("Warning:");
    }

    @Test
    void everyOptionIsListed() throws IOException {
        for (String command : List.of("sensors", "probes", "evaluate", "inspect", "run")) {
            List<String> options = Pattern.compile("(?m)(?<=^ {6})--[a-z-]+")
                    .matcher(Console.run(command, "--help").out())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(options).contains("--json");
            assertThat(page("commands")).contains(options);
        }
    }
}
