package org.outrider.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;

/** Solves one case in a JVM of its own, warming up while the network loads as a command does. */
final class NewJvm {
    private NewJvm() {}

    public static void main(String[] args) {
        CityCase named = CityCase.all().stream()
                .filter(each -> each.name().equals(args[0]))
                .findFirst()
                .orElseThrow();
        Problem problem = Engine.warmUpDuring(named.problem());
        System.out.println(Timed.run(problem, named.question(), Timed.PLAIN).seconds());
    }

    static double solveSeconds(CityCase each) {
        try {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx2g",
                            "-Doutrider.shared=" + System.getProperty("outrider.shared", ""),
                            "-cp",
                            System.getProperty("java.class.path"),
                            NewJvm.class.getName(),
                            each.name())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return Double.parseDouble(output.lines().reduce("", (earlier, later) -> later));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
