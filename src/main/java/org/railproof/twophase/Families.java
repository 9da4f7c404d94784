package org.railproof.twophase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The two families of the thesis, at any size. */
final class Families {
    private static final List<String> THESIS_UP_POINTS = List.of("P26", "P11", "P15");
    private static final List<String> THESIS_DOWN_POINTS = List.of("P10", "P3", "P7");

    private Families() {}

    /** Stations(N): one train runs up the whole line, the other down into the first station. */
    static Network stations(int count) {
        List<Leg> up = new ArrayList<>(List.of(linear(1)));
        List<Leg> down = new ArrayList<>();
        for (int k = 0; k < 5 * count; k += 5) {
            up.addAll(List.of(point(k + 2, Lie.PLUS), linear(k + 3), point(k + 5, Lie.PLUS), linear(k + 6)));
            if (k > 0) {
                down.add(point(k + 2, Lie.MINUS));
            }
            down.addAll(List.of(linear(k + 4), point(k + 5, Lie.MINUS), linear(k + 6)));
        }
        Collections.reverse(down);
        return new Network(3 * count + 1, 2 * count, List.of(train(1, up), train(2, down)));
    }

    /** Branch(n): n trains from the leaves of one binary tree, over one linear section, to the leaves of another. */
    static Network branch(int count) {
        int leaves = Math.max(4, Integer.highestOneBit(2 * count - 1));
        List<Train> trains = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            List<Leg> legs = new ArrayList<>(List.of(linear(leaves + t + 1)));
            legs.addAll(toRoot(leaves, t, THESIS_UP_POINTS, "PU"));
            legs.add(linear(0));
            List<Leg> descent = toRoot(leaves, t, THESIS_DOWN_POINTS, "PD");
            Collections.reverse(descent);
            legs.addAll(descent);
            legs.add(linear(t + 1));
            trains.add(train(t + 1, legs));
        }
        return new Network(2 * leaves + 1, 2 * (leaves - 1), trains);
    }

    /** The points are numbered as in a heap: the root is 1, and p has the branches 2p (plus) and 2p + 1 (minus). */
    private static List<Leg> toRoot(int leaves, int leaf, List<String> thesisNames, String prefix) {
        List<Leg> points = new ArrayList<>();
        for (int child = leaves + leaf; child > 1; child /= 2) {
            String name = leaves == 4 ? thesisNames.get(child / 2 - 1) : prefix + child / 2;
            points.add(Leg.point(name, child % 2 == 0 ? Lie.PLUS : Lie.MINUS));
        }
        return points;
    }

    private static Train train(int number, List<Leg> legs) {
        return new Train(Integer.toString(number), Train.USUAL_LENGTH, legs);
    }

    private static Leg linear(int number) {
        return Leg.linear("L" + number, Train.USUAL_LENGTH);
    }

    private static Leg point(int number, Lie lie) {
        return Leg.point("P" + number, lie);
    }
}
