package org.outrider.engine.graph;

import java.util.Arrays;

/**
 * A binary min-heap of ints. It has no decrease-key: searches push again and skip what they have settled.
 *
 * <p>A guided search often pops next what it has just pushed, so a new least item waits outside the heap.
 */
public final class IntHeap {
    private int[] items = new int[64];
    private long[] keys = new long[64];
    private int size;
    private boolean waiting;
    private int waitingItem;
    private long waitingKey;

    public boolean isEmpty() {
        return size == 0 && !waiting;
    }

    public int size() {
        return size + (waiting ? 1 : 0);
    }

    public void clear() {
        size = 0;
        waiting = false;
    }

    public void push(int item, double key) {
        // Integers in the same order, but for the last bit, let pop choose a child by subtraction and not by a branch.
        long bits = Double.doubleToRawLongBits(key);
        long ordered = (bits ^ ((bits >> 63) & Long.MAX_VALUE)) >> 1;
        if (waiting ? ordered >= waitingKey : size > 0 && ordered > keys[0]) {
            insert(item, ordered);
            return;
        }
        if (waiting) {
            insert(waitingItem, waitingKey);
        }
        waiting = true;
        waitingItem = item;
        waitingKey = ordered;
    }

    private void insert(int item, long key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        rise(size++, item, key);
    }

    private void rise(int from, int item, long key) {
        int at = from;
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
        if (waiting) {
            waiting = false;
            return waitingItem;
        }
        int least = items[0];
        int last = --size;
        int at = 0;
        for (int child = 1; child < last; child = 2 * at + 1) {
            child += (int) ((keys[child + 1] - keys[child]) >>> 63);
            if (child == last) {
                break;
            }
            items[at] = items[child];
            keys[at] = keys[child];
            at = child;
        }
        rise(at, items[last], keys[last]);
        return least;
    }
}
