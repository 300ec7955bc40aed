package org.outrider.risk;

import org.outrider.network.InputException;
import org.outrider.network.Link;

/** What a state does to a road. */
public sealed interface Effect {
    Effect NONE = new SpeedFactor(1);

    /**
     * The link's cost under this effect.
     *
     * @param shareOfRoad the part that this link makes up of its road between two junctions
     */
    Cost on(Link link, double shareOfRoad);

    /** Traffic moves at this fraction of its usual speed. */
    record SpeedFactor(double factor) implements Effect {
        public SpeedFactor {
            if (!(factor >= 0.001 && factor <= 1000)) {
                throw new InputException("A speed factor must be from 0.001 to 1000, not " + factor
                        + ". For a road that cannot be driven, use a closed state.");
            }
        }

        @Override
        public Cost on(Link link, double shareOfRoad) {
            return Cost.of(link.minutes() / factor);
        }
    }

    /** Each passage takes this much longer. */
    record Delay(double minutes) implements Effect {
        public Delay {
            Cost.requireMinutes(minutes, "A delay");
        }

        @Override
        public Cost on(Link link, double shareOfRoad) {
            return new Cost(link.minutes(), minutes, false);
        }
    }

    /** The road takes this long from one junction to the next. */
    record FixedTime(double minutes) implements Effect {
        public FixedTime {
            Cost.requireMinutes(minutes, "A travel time");
        }

        @Override
        public Cost on(Link link, double shareOfRoad) {
            return Cost.of(minutes * shareOfRoad);
        }
    }

    /** The road is shut, and whoever meets it loses this much time. An infinite cost would have no mean. */
    record Closed(double minutesLost) implements Effect {
        public Closed {
            Cost.requireMinutes(minutesLost, "The time lost at a closed road");
        }

        @Override
        public Cost on(Link link, double shareOfRoad) {
            return new Cost(link.minutes(), minutesLost, true);
        }
    }

    /**
     * Standing water, with the depth-speed curve of Pregnolato et al. (2017, doi 10.1016/j.trd.2017.06.020).
     *
     * @param minutesLost what the road costs once it is too deep to drive
     */
    record WaterDepth(double millimeters, double minutesLost) implements Effect {
        /** The curve reaches a standstill here, and would rise again just beyond. */
        public static final double IMPASSABLE_MILLIMETERS = 300;

        /** Stands in for the dry speed of a link whose length is unknown. */
        private static final double ASSUMED_KMH = 50;

        public WaterDepth {
            if (!(millimeters >= 0) || Double.isInfinite(millimeters)) {
                throw new InputException("A water depth must be 0 mm or more, not " + millimeters + ".");
            }
            Cost.requireMinutes(minutesLost, "The time lost at a flooded road");
        }

        @Override
        public Cost on(Link link, double shareOfRoad) {
            if (millimeters >= IMPASSABLE_MILLIMETERS) {
                return new Cost(link.minutes(), minutesLost, true);
            }
            if (millimeters == 0) {
                return Cost.of(link.minutes());
            }
            double wetKmh = 0.0009 * millimeters * millimeters - 0.5529 * millimeters + 86.9448;
            double meters = link.meters() > 0 ? link.meters() : link.minutes() * ASSUMED_KMH * 1000 / 60;
            return Cost.of(Math.max(link.minutes(), meters / 1000 / wetKmh * 60));
        }
    }
}
