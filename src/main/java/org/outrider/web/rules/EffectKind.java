package org.outrider.web.rules;

import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.risk.Effect;

/** The kinds of effect that a row of the states table offers, each with the one amount that it needs. */
enum EffectKind {
    SPEED("Speed", 100),
    DELAY("Delay", 5),
    FIXED("Takes", 5),
    CLOSED("Closed", 20),
    WATER("Water", 150);

    /** What a flooded road costs, until a rule says otherwise. */
    static final double MINUTES_LOST = 30;

    private final String label;
    private final double firstAmount;

    EffectKind(String label, double firstAmount) {
        this.label = label;
        this.firstAmount = firstAmount;
    }

    static EffectKind of(Effect effect) {
        if (effect instanceof Effect.SpeedFactor) {
            return SPEED;
        }
        if (effect instanceof Effect.Delay) {
            return DELAY;
        }
        if (effect instanceof Effect.FixedTime) {
            return FIXED;
        }
        return effect instanceof Effect.Closed ? CLOSED : WATER;
    }

    static double amountOf(Effect effect) {
        return switch (of(effect)) {
            case SPEED -> 100 * ((Effect.SpeedFactor) effect).factor();
            case DELAY -> ((Effect.Delay) effect).minutes();
            case FIXED -> ((Effect.FixedTime) effect).minutes();
            case CLOSED -> ((Effect.Closed) effect).minutesLost();
            case WATER -> ((Effect.WaterDepth) effect).millimeters();
        };
    }

    String label() {
        return label;
    }

    double firstAmount() {
        return firstAmount;
    }

    String unit(CostUnit unit) {
        return switch (this) {
            case SPEED -> "%";
            case WATER -> "mm";
            case DELAY, FIXED, CLOSED -> unit.suffix().strip();
        };
    }

    String explanation(CostUnit unit) {
        return label + ": "
                + switch (this) {
                    case SPEED -> "a share of the usual speed.";
                    case DELAY -> "added to each passage.";
                    case FIXED -> "the " + unit.noun() + " from one junction to the next.";
                    case CLOSED -> "the " + unit.noun() + " lost by whoever meets the closure.";
                    case WATER -> "its depth; impassable from 300 mm.";
                };
    }

    /** The minutes lost count only for water that is too deep to drive. */
    Effect effect(double amount, double minutesLost) {
        if (this == SPEED && !(amount >= 0.1)) {
            throw new InputException("The lowest speed is 0.1%. For a road that cannot be driven, choose Closed.");
        }
        return switch (this) {
            case SPEED -> new Effect.SpeedFactor(amount / 100);
            case DELAY -> new Effect.Delay(amount);
            case FIXED -> new Effect.FixedTime(amount);
            case CLOSED -> new Effect.Closed(amount);
            case WATER -> new Effect.WaterDepth(amount, minutesLost);
        };
    }
}
