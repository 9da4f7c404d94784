package org.railproof.model;

import java.util.List;

/** The values of a variable. Every value is an integer: false and true are 0 and 1, and labels count from 0. */
public sealed interface Type {
    static Type bool() {
        return new Bool();
    }

    int min();

    int max();

    /** The value as a user would write it. */
    String format(int value);

    default boolean contains(int value) {
        return min() <= value && value <= max();
    }

    /** False or true. */
    record Bool() implements Type {
        @Override
        public int min() {
            return 0;
        }

        @Override
        public int max() {
            return 1;
        }

        @Override
        public String format(int value) {
            return Boolean.toString(value != 0);
        }
    }

    /** The integers from {@code min} to {@code max}, both included. */
    record Range(int min, int max) implements Type {
        public Range {
            if (min > max) {
                throw new IllegalArgumentException("empty range " + min + ".." + max);
            }
        }

        @Override
        public String format(int value) {
            return Integer.toString(value);
        }
    }

    /** One of some distinct labels. */
    record Enumeration(List<String> labels) implements Type {
        public Enumeration {
            labels = List.copyOf(labels);
            if (labels.isEmpty() || labels.stream().distinct().count() < labels.size()) {
                throw new IllegalArgumentException("labels must be distinct, and at least one: " + labels);
            }
        }

        public static Enumeration of(String... labels) {
            return new Enumeration(List.of(labels));
        }

        public int valueOf(String label) {
            int value = labels.indexOf(label);
            if (value < 0) {
                throw new IllegalArgumentException(label + " is none of " + labels);
            }
            return value;
        }

        @Override
        public int min() {
            return 0;
        }

        @Override
        public int max() {
            return labels.size() - 1;
        }

        @Override
        public String format(int value) {
            return labels.get(value);
        }
    }
}
