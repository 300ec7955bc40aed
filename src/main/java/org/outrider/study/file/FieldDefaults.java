package org.outrider.study.file;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.engine.Method;
import org.outrider.engine.Settings;
import org.outrider.engine.Sites;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.risk.Effect;
import org.outrider.risk.Rule;

/**
 * Fills in the fields that a study file leaves out.
 *
 * <p>A field in neither list is read as null, 0, false or empty, just as it is from an older stored study. So a field
 * that is added later needs no line here.
 */
final class FieldDefaults extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    private static final Map<String, Object> VALUES = Map.ofEntries(
            entry("Inputs.access", Access.DEFAULT),
            entry("Inputs.method", Method.AUTO),
            entry("Inputs.seed", Settings.DEFAULT_SEED),
            entry("Access.turnRestrictions", Access.DEFAULT.turnRestrictions()),
            entry("Driving.turnRoundMinutes", Driving.DEFAULT_TURN_ROUND_MINUTES),
            entry("Trip.name", ""),
            entry("Trip.vehicles", 1),
            entry("Rule.grouping", Rule.Grouping.SEPARATELY),
            entry("Rule.bothDirections", true),
            entry("State.effect", Effect.NONE),
            entry("Polygon.name", ""),
            entry("Depths.bridgesStayDry", true),
            entry("BestSensors.sites", Sites.ANY),
            entry("Sites.defaultPrice", Sites.ANY.defaultPrice()));

    private static final Set<String> REQUIRED = Set.of(
            "StudyDocument.inputs",
            "Inputs.question",
            "Trip.origin",
            "Trip.destinations",
            "AtNode.id",
            "AtPoint.point",
            "LatLon.lat",
            "LatLon.lon",
            "Rule.id",
            "Rule.name",
            "Rule.roads",
            "Rule.states",
            "Scenario.name",
            "Scenario.chance",
            "State.name",
            "State.chance",
            "Street.name",
            "Depths.errorMeters",
            "Depths.minutesLost",
            "SpeedFactor.factor",
            "Delay.minutes",
            "FixedTime.minutes",
            "Closed.minutesLost",
            "WaterDepth.millimeters",
            "WaterDepth.minutesLost",
            "BestSensors.count",
            "BestProbes.count");

    FieldDefaults(ValueInstantiator standard) {
        super(standard);
    }

    @Override
    public Object createFromObjectWith(
            DeserializationContext context, SettableBeanProperty[] fields, PropertyValueBuffer given)
            throws IOException {
        @Nullable Object[] values = new Object[fields.length];
        for (int at = 0; at < fields.length; at++) {
            Object value = given.hasParameter(fields[at]) ? given.getParameter(fields[at]) : null;
            values[at] = value == null ? absent(fields[at], context) : value;
        }
        return createFromObjectWith(context, values);
    }

    private @Nullable Object absent(SettableBeanProperty field, DeserializationContext context)
            throws JsonMappingException {
        String key = getValueClass().getSimpleName() + "." + field.getName();
        if (REQUIRED.contains(key)) {
            throw new InputException("The field \"" + field.getName() + "\" is missing.");
        }
        if (VALUES.containsKey(key)) {
            return VALUES.get(key);
        }
        return field.getType().isPrimitive()
                ? field.getValueDeserializer().getEmptyValue(context)
                : field.getNullValueProvider().getAbsentValue(context);
    }
}
