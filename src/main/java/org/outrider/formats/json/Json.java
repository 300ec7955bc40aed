package org.outrider.formats.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Selector;

/**
 * Writes records as JSON, with their components as fields.
 *
 * <p>What is stored must open in every later version. So never rename a component or a type name. A new variant of a
 * sealed type needs a line here. A new component is read from older data as null, 0, false or an empty collection, so
 * that value must mean what the older data meant.
 */
public final class Json {
    private static final int VERSION = 1;
    private static final ObjectMapper MAPPER = newMapper();

    private Json() {}

    /** A mapper of the caller's own that knows the project's types. */
    public static ObjectMapper newMapper() {
        ObjectMapper mapper = new ObjectMapper()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .setVisibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
                .addMixIn(Place.class, PlaceTypes.class)
                .addMixIn(Effect.class, EffectTypes.class)
                .addMixIn(Selector.class, SelectorTypes.class)
                .addMixIn(Question.class, QuestionTypes.class);
        for (Class<?> collection : List.of(List.class, Set.class, Map.class)) {
            mapper.configOverride(collection).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
        }
        return mapper;
    }

    /** The value in an envelope that gives the version of its format. */
    public static String writeVersioned(Object value) {
        return MAPPER.createObjectNode()
                .put("version", VERSION)
                .set("value", MAPPER.valueToTree(value))
                .toString();
    }

    /** Reads what {@link #writeVersioned} wrote, in this version or an earlier one. */
    public static <T> T readVersioned(String json, Class<T> type) {
        try {
            JsonNode envelope = MAPPER.readTree(json);
            if (envelope.path("version").asInt() > VERSION) {
                throw new InputException("This was saved by a newer version of Outrider. Upgrade to open it.");
            }
            return MAPPER.treeToValue(envelope.required("value"), type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Place.AtNode.class, name = "node"),
        @JsonSubTypes.Type(value = Place.AtPoint.class, name = "point")
    })
    private interface PlaceTypes {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Effect.SpeedFactor.class, name = "speedFactor"),
        @JsonSubTypes.Type(value = Effect.Delay.class, name = "delay"),
        @JsonSubTypes.Type(value = Effect.FixedTime.class, name = "fixedTime"),
        @JsonSubTypes.Type(value = Effect.Closed.class, name = "closed"),
        @JsonSubTypes.Type(value = Effect.WaterDepth.class, name = "waterDepth")
    })
    private interface EffectTypes {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Selector.Links.class, name = "links"),
        @JsonSubTypes.Type(value = Selector.Street.class, name = "street"),
        @JsonSubTypes.Type(value = Selector.Kinds.class, name = "kinds"),
        @JsonSubTypes.Type(value = Selector.Area.class, name = "area"),
        @JsonSubTypes.Type(value = Selector.Depths.class, name = "depths"),
        @JsonSubTypes.Type(value = Selector.Scenarios.class, name = "scenarios"),
        @JsonSubTypes.Type(value = Selector.Observed.class, name = "observed")
    })
    private interface SelectorTypes {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Question.BestSensors.class, name = "bestSensors"),
        @JsonSubTypes.Type(value = Question.BestProbes.class, name = "bestProbes"),
        @JsonSubTypes.Type(value = Question.GivenSensors.class, name = "givenSensors"),
        @JsonSubTypes.Type(value = Question.GivenProbes.class, name = "givenProbes")
    })
    private interface QuestionTypes {}
}
