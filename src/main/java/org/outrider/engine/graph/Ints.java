package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.List;

/** A growable list of ints. */
public final class Ints {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void addAll(int[] more) {
        for (int value : more) {
            add(value);
        }
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public int[] toReversedArray() {
        int[] reversed = new int[size];
        for (int at = 0; at < size; at++) {
            reversed[at] = values[size - 1 - at];
        }
        return reversed;
    }

    /** The same numbers in a form that can key a map. */
    public static List<Integer> key(int[] numbers) {
        Integer[] boxed = new Integer[numbers.length];
        for (int at = 0; at < numbers.length; at++) {
            boxed[at] = numbers[at];
        }
        return Arrays.asList(boxed);
    }

    /** The indices of the positive scores, highest first and at most {@code limit} of them. */
    public static int[] top(double[] scores, int limit) {
        IntHeap heap = new IntHeap();
        for (int index = 0; index < scores.length; index++) {
            if (scores[index] > 0) {
                heap.push(index, -scores[index]);
            }
        }
        Ints best = new Ints();
        while (!heap.isEmpty() && best.size() < limit) {
            best.add(heap.pop());
        }
        return best.toArray();
    }

    public static int[] concat(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
