package org.railproof.solver;

import java.util.Arrays;

/** A growable list of unboxed integers. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public static IntList[] lists(int count) {
        IntList[] lists = new IntList[count];
        Arrays.setAll(lists, index -> new IntList());
        return lists;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(int[] more) {
        for (int item : more) {
            add(item);
        }
    }

    public int pop() {
        return items[--size];
    }

    /** Removes an item by moving the last one into its place. */
    public void swapOut(int index) {
        items[index] = items[--size];
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
