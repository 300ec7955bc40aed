package org.outrider.study.file;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.ValueInstantiators;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outrider.formats.io.Source;
import org.outrider.formats.json.Json;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** Binds a study file's JSON to records, and words Jackson's objections for whoever typed it. */
final class JsonBinding {
    private static final ObjectMapper MAPPER = newMapper();

    private JsonBinding() {}

    private static ObjectMapper newMapper() {
        ObjectMapper mapper = Json.newMapper()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(DeserializationFeature.WRAP_EXCEPTIONS)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .addHandler(new OptionSpelling())
                .registerModule(new Typed());
        return mapper.setConfig(mapper.getDeserializationConfig()
                .with(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS, MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES));
    }

    static void write(StudyDocument document, OutputStream out) throws IOException {
        MAPPER.writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter(" ", "\n")))
                .writeValue(out, document);
    }

    static <T> T read(JsonParser json, Source source, Class<T> type) throws IOException {
        json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        try {
            T document = MAPPER.readValue(json, type);
            if (document == null) {
                throw new InputException("It should be an object in { }.");
            }
            if (json.nextToken() != null) {
                throw new InputException("There is more text after the study's last bracket.");
            }
            return document;
        } catch (JsonMappingException | InputException e) {
            throw source.error(json.currentLocation().getLineNr(), place(json) + reason(e));
        }
    }

    private static String place(JsonParser json) {
        String path = json.getParsingContext().pathAsPointer().toString();
        return path.isEmpty()
                ? ""
                : "In " + path.substring(1).replaceAll("/(\\d+)", "[$1]").replace('/', '.') + ": ";
    }

    private static String reason(Exception problem) {
        if ((problem instanceof InputException ? problem : problem.getCause()) instanceof InputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        if (problem instanceof UnrecognizedPropertyException unknown) {
            return "The field " + Words.quote(unknown.getPropertyName()) + " is not known. The fields here are "
                    + sorted(unknown.getKnownPropertyIds()) + ".";
        }
        if (problem instanceof InvalidTypeIdException type) {
            var config = MAPPER.getDeserializationConfig();
            Collection<NamedType> types = MAPPER.getSubtypeResolver()
                    .collectAndResolveSubtypesByTypeId(
                            config,
                            config.introspectClassAnnotations(type.getBaseType())
                                    .getClassInfo());
            return "It needs a \"type\", one of "
                    + sorted(types.stream().map(NamedType::getName).toList()) + ".";
        }
        if (problem instanceof MismatchedInputException mismatch
                && !(problem instanceof InvalidNullException)
                && mismatch.getTargetType() != null) {
            return "It should be " + expected(mismatch.getTargetType()) + ".";
        }
        return "The value is empty, or not of the right kind.";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + sorted(Arrays.asList(type.getEnumConstants()));
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number, with a decimal point if it needs one";
        }
        if (type == byte[].class) {
            return "Base64 text, as Outrider wrote it";
        }
        return type == String.class
                ? "a text"
                : Collection.class.isAssignableFrom(type) ? "a list in [ ]" : "an object in { }";
    }

    private static String sorted(Collection<?> names) {
        return Objects.requireNonNullElse(names, List.of()).stream()
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .sorted()
                .collect(Collectors.joining(", "));
    }

    /** Allows for JSON that a person or a script wrote. */
    private static final class Typed extends SimpleModule {
        private static final long serialVersionUID = 1L;

        Typed() {
            addDeserializer(int.class, new Whole<>(0, BigDecimal::intValueExact));
            addDeserializer(long.class, new Whole<>(0L, BigDecimal::longValueExact));
        }

        @Override
        public void setupModule(SetupContext context) {
            super.setupModule(context);
            ValueInstantiators defaults =
                    (config, type, standard) -> type.isRecordType() ? new FieldDefaults(standard) : standard;
            context.addValueInstantiators(defaults);
        }
    }

    /** Takes 3.0 for 3, but refuses 2.5, which Jackson would cut to 2. */
    private static final class Whole<T> extends JsonDeserializer<T> {
        private final T zero;
        private final Function<BigDecimal, T> exact;

        Whole(T zero, Function<BigDecimal, T> exact) {
            this.zero = zero;
            this.exact = exact;
        }

        @Override
        public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
            String text = json.getText().strip();
            try {
                return exact.apply(
                        new BigDecimal(json.hasToken(JsonToken.VALUE_STRING) && text.length() > 30 ? "" : text));
            } catch (NumberFormatException | ArithmeticException e) {
                throw new InputException(Words.quote(text) + " is not a whole number, or is too large.", e);
            }
        }

        @Override
        public T getEmptyValue(DeserializationContext context) {
            return zero;
        }
    }

    /** Takes a constant as the command line spells it, such as "turn-back". */
    private static final class OptionSpelling extends DeserializationProblemHandler {
        @Override
        public Object handleWeirdStringValue(
                DeserializationContext context, Class<?> type, String text, String problem) {
            for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                if (Words.option((Enum<?>) constant).equalsIgnoreCase(text)) {
                    return constant;
                }
            }
            return NOT_HANDLED;
        }
    }
}
