package org.outrider.engine.routing;

import java.util.Arrays;

/** A binary min-heap of ints. It has no decrease-key: searches push again and skip what they have settled. */
public final class Heap {
    private int[] items = new int[64];
    private double[] keys = new double[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void push(int item, double key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            int parent = (at - 1) >> 1;
            items[at] = items[parent];
            keys[at] = keys[parent];
            at = parent;
        }
        items[at] = item;
        keys[at] = key;
    }

    public int pop() {
        int least = items[0];
        int item = items[--size];
        double key = keys[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            // The slot just past the end still holds the moving key, so reading it is harmless.
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            items[at] = items[child];
            keys[at] = keys[child];
            at = child;
        }
        items[at] = item;
        keys[at] = key;
        return least;
    }
}
