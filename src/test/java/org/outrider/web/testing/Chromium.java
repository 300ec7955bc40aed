package org.outrider.web.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The one browser that all tests drive: the Chromium on the PATH. Playwright ends it with the JVM. */
public final class Chromium {
    static final int TIMEOUT_MILLIS = Integer.getInteger("outrider.browser-timeout-millis", 60_000);

    private static final String MISSING = "There is no Chromium on the PATH";
    private static Browser browser;

    private Chromium() {}

    /** Skips the calling test if there is no Chromium, or under CI=true fails it. */
    public static synchronized Browser get() {
        if (browser == null) {
            Optional<Path> program = find();
            if (program.isEmpty()) {
                assertFalse("true".equals(System.getenv("CI")), MISSING + ", and CI=true needs the browser tests.");
                System.out.println(MISSING + ", so this browser test is skipped.");
            }
            assumeTrue(program.isPresent(), MISSING);
            PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program.orElseThrow())
                            // No name resolves, so not even a faulty page can reach another machine.
                            .setArgs(List.of("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
        }
        return browser;
    }

    private static Optional<Path> find() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
