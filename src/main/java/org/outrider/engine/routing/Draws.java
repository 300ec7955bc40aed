package org.outrider.engine.routing;

/**
 * A batch of random states of the world, as a Latin hypercube: each cause meets each of its states as nearly in
 * proportion as the batch allows, in an order of its own. Every single draw is still a fair one.
 *
 * <p>Nothing is stored. A state is computed from the seed, the cause and the draw's number, so any two plans can be
 * compared on the same draws.
 *
 * @param size a power of two
 */
public record Draws(long seed, int size) {
    /** Stands for one cause's column of this batch in {@link #state}. */
    public long key(int cause) {
        return mix(seed + 0x9E3779B97F4A7C15L * (cause + 1L));
    }

    public int state(long key, int draw, double[] chances) {
        int bits = Integer.numberOfTrailingZeros(size);
        int half = (bits + 1) >> 1;
        int mask = size - 1;
        int slot = (draw * ((int) key | 1) + (int) (key >>> 16)) & mask;
        slot = ((slot ^ (slot >>> half)) * ((int) (key >>> 32) | 1)) & mask;
        slot ^= slot >>> half;
        // Adding the key turns the evenly spaced slots round the unit circle by a random angle.
        return stateAt(((((long) slot << (63 - bits) << 1) + key * 0xD6E8FEB86659FD93L) >>> 11) * 0x1p-53, chances);
    }

    /** The state in which a uniform number from [0, 1) falls. Never one whose chance is 0. */
    public static int stateAt(double uniform, double[] chances) {
        double left = uniform;
        int last = 0;
        for (int state = 0; state < chances.length; state++) {
            left -= chances[state];
            if (left < 0) {
                return state;
            }
            last = chances[state] > 0 ? state : last;
        }
        return last;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** The largest power of two that is at most {@code wanted}, kept between two others. */
    public static int sizeNear(long wanted, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, wanted)));
    }
}
