package org.outrider.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The items 0 to n − 1 grouped by a key, such as links by the node they leave. */
public final class Adjacency {
    private final int[] start;
    private final int[] items;

    /** Items whose key is negative are left out. */
    public Adjacency(int keyCount, int itemCount, IntUnaryOperator keyOf) {
        int[] keys = new int[itemCount];
        start = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            keys[item] = keyOf.applyAsInt(item);
            if (keys[item] >= 0) {
                start[keys[item] + 1]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            start[key + 1] += start[key];
        }
        items = new int[start[keyCount]];
        int[] next = Arrays.copyOf(start, keyCount);
        for (int item = 0; item < itemCount; item++) {
            if (keys[item] >= 0) {
                items[next[keys[item]]++] = item;
            }
        }
    }

    /** The first position that belongs to the key; read it with {@link #item}. */
    public int start(int key) {
        return start[key];
    }

    /** One past the last position that belongs to the key. */
    public int end(int key) {
        return start[key + 1];
    }

    public int item(int position) {
        return items[position];
    }

    public int count(int key) {
        return start[key + 1] - start[key];
    }

    /** A copy of the key's items, in rising order. */
    public int[] of(int key) {
        return Arrays.copyOfRange(items, start[key], start[key + 1]);
    }
}
