package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.engine.testing.Reference;

class ReferenceCasesTest {
    static Stream<Reference.Case> cases() {
        return Reference.cases().stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theAnswerIsProvenAndMatchesCompleteEnumeration(Reference.Case each) {
        for (String method : List.of("auto", "exact")) {
            JsonNode answer = Console.runLine(String.join(" ", each.commandLine()) + " --method " + method)
                    .json();

            assertThat(answer.get("provenOptimal").asBoolean()).isTrue();
            assertThat(answer.get("marginOfError").asDouble()).isZero();
            assertThat(answer.get("perfectInformationMarginOfError").asDouble()).isZero();
            each.expected().properties().stream()
                    .filter(field -> field.getValue().isNumber())
                    .forEach(field -> assertThat(answer.get(field.getKey()).asDouble())
                            .as(field.getKey())
                            .isCloseTo(field.getValue().asDouble(), within(1e-6)));
        }
    }
}
