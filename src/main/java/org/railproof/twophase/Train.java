package org.railproof.twophase;

import java.util.List;

/** A train with its fixed route. Its position is the index of its front among the length units of the route. */
final class Train {
    static final int USUAL_LENGTH = 2;

    private final String id;
    private final int length;
    private final List<Leg> legs;
    private final int[] firstUnits;

    Train(String id, int length, List<Leg> legs) {
        this.id = id;
        this.length = length;
        this.legs = List.copyOf(legs);
        firstUnits = new int[legs.size() + 1];
        for (int k = 0; k < legs.size(); k++) {
            firstUnits[k + 1] = firstUnits[k] + legs.get(k).length();
        }
    }

    String id() {
        return id;
    }

    int length() {
        return length;
    }

    List<Leg> legs() {
        return legs;
    }

    String element(int k) {
        return legs.get(k).element();
    }

    int lastLeg() {
        return legs.size() - 1;
    }

    int start() {
        return length - 1;
    }

    int end() {
        return lastUnit(lastLeg());
    }

    /** The first position at which the train is on this leg. */
    int firstUnit(int k) {
        return firstUnits[k];
    }

    int lastUnit(int k) {
        return firstUnits[k + 1] - 1;
    }

    /** The first position at which the rear has left this leg. */
    int clearOf(int k) {
        return lastUnit(k) + length;
    }

    String words() {
        return "train " + id;
    }
}
