package org.outrider;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.outrider.PublicSignatures.DUTY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code written against a release must compile and run against this version. If this fails, mend the code. */
class PublicSignaturesTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src", "test", "resources", "fixtures"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedSignatureIsKept(Path release) throws Exception {
        List<String> released = Files.readAllLines(release.resolve(PublicSignatures.FILE));

        assertThat(released).contains("org.outrider.formats.NetworkFiles is public class");
        assertThat(breaches(released, PublicSignatures.ofThisVersion())).isEmpty();
    }

    public interface Released {
        void report(int done);
    }

    public interface WithDefault {
        default void report(int done) {}

        default void stop() {}
    }

    public interface WithAbstract {
        void report(int done);

        void stop();
    }

    public interface Widened {
        default void report(long done) {}
    }

    @Test
    void additionsPassButChangesAndNewAbstractMethodsDoNot() {
        assertThat(breachesIfReplacedBy(WithDefault.class)).isEmpty();
        assertThat(breachesIfReplacedBy(WithAbstract.class)).containsExactly("New: Type needs public void stop()");
        assertThat(breachesIfReplacedBy(Widened.class)).containsExactly("Lost: Type has public void report(int)");
    }

    private static List<String> breachesIfReplacedBy(Class<?> later) {
        return breaches(renamed(Released.class), renamed(later));
    }

    private static List<String> renamed(Class<?> type) {
        return PublicSignatures.of(type).stream()
                .map(line -> line.replace(type.getName(), "Type"))
                .toList();
    }

    private static List<String> breaches(List<String> released, Collection<String> current) {
        Set<String> types = released.stream().map(PublicSignaturesTest::typeOf).collect(toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.contains(DUTY) && !current.contains(line))
                                .map(line -> "Lost: " + line),
                        current.stream()
                                .filter(line ->
                                        line.contains(DUTY) && types.contains(typeOf(line)) && !released.contains(line))
                                .map(line -> "New: " + line))
                .toList();
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(' '));
    }
}
