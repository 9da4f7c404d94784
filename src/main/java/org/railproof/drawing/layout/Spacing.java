package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Places columns so that all gaps are kept and the weighted sum of the distances is least, by the network simplex
 * method (Gansner, Koutsofios, North and Vo, "A technique for drawing directed graphs", 1993). Every intermediate
 * placing keeps the gaps, so a very large plan may stop early.
 */
final class Spacing {
    private static final long WORK = 40_000_000;

    /** Column {@code right} lies at least {@code least} beyond {@code left}; {@code pull} draws them together. */
    record Gap(int left, int right, int least, int pull) {
        int other(int column) {
            return column == left ? right : left;
        }
    }

    private final int root;
    private final List<Gap> gaps;
    private final List<List<Integer>> incident = new ArrayList<>();
    private final int[] x;
    private final boolean[] inTree;

    private Spacing(int columns, List<Gap> wanted) {
        root = columns;
        gaps = new ArrayList<>(wanted);
        for (int column = 0; column <= root; column++) {
            incident.add(new ArrayList<>());
        }
        for (int column = 0; column < root; column++) {
            gaps.add(new Gap(root, column, 0, 0));
        }
        for (int i = 0; i < gaps.size(); i++) {
            incident.get(gaps.get(i).left()).add(i);
            incident.get(gaps.get(i).right()).add(i);
        }
        x = new int[columns + 1];
        inTree = new boolean[gaps.size()];
    }

    /** The place of each column; empty if the gaps form a cycle. */
    static Optional<int[]> solve(int columns, List<Gap> gaps) {
        Spacing spacing = new Spacing(columns, gaps);
        if (!spacing.packLeft()) {
            return Optional.empty();
        }
        long pivots = WORK / (spacing.gaps.size() + 1);
        while (pivots > 0 && spacing.pivot()) {
            pivots--;
        }
        return Optional.of(spacing.x);
    }

    static boolean isSolvable(int columns, List<Gap> gaps) {
        return new Spacing(columns, gaps).packLeft();
    }

    /** Longest paths from the root; the gap that decides each column forms the first spanning tree. */
    private boolean packLeft() {
        int[] waiting = new int[x.length];
        gaps.forEach(gap -> waiting[gap.right()]++);
        int[] decidedBy = new int[x.length];
        Arrays.fill(decidedBy, -1);
        List<Integer> order = new ArrayList<>(List.of(root));
        for (int done = 0; done < order.size(); done++) {
            int column = order.get(done);
            for (int i : incident.get(column)) {
                Gap gap = gaps.get(i);
                if (gap.left() != column) {
                    continue;
                }
                if (decidedBy[gap.right()] < 0 || x[column] + gap.least() > x[gap.right()]) {
                    x[gap.right()] = x[column] + gap.least();
                    decidedBy[gap.right()] = i;
                }
                if (--waiting[gap.right()] == 0) {
                    inTree[decidedBy[gap.right()]] = true;
                    order.add(gap.right());
                }
            }
        }
        return order.size() == x.length;
    }

    /** Moves the subtree that gains most by leaving its parent, until another gap is tight. */
    private boolean pivot() {
        int[] above = new int[x.length];
        int[] order = walkTree(above);
        long[] rightwardPull = new long[x.length];
        for (Gap gap : gaps) {
            rightwardPull[gap.left()] += gap.pull();
            rightwardPull[gap.right()] -= gap.pull();
        }
        int best = root;
        long bestGain = 0;
        for (int i = order.length - 1; i > 0; i--) {
            int column = order[i];
            Gap tie = gaps.get(above[column]);
            long gain = tie.right() == column ? rightwardPull[column] : -rightwardPull[column];
            if (gain > bestGain) {
                best = column;
                bestGain = gain;
            }
            rightwardPull[tie.other(column)] += rightwardPull[column];
        }
        if (best == root) {
            return false;
        }
        boolean[] moving = new boolean[x.length];
        for (int i = 1; i < order.length; i++) {
            moving[order[i]] =
                    order[i] == best || moving[gaps.get(above[order[i]]).other(order[i])];
        }
        inTree[above[best]] = false;
        shift(moving, gaps.get(above[best]).right() == best ? 1 : -1);
        return true;
    }

    /** The columns with parents first, noting the gap that ties each to its parent. */
    private int[] walkTree(int[] above) {
        int[] order = new int[x.length];
        order[0] = root;
        above[root] = -1;
        int size = 1;
        for (int column : order) {
            for (int i : incident.get(column)) {
                if (inTree[i] && i != above[column]) {
                    order[size] = gaps.get(i).other(column);
                    above[order[size++]] = i;
                }
            }
        }
        return order;
    }

    private void shift(boolean[] moving, int direction) {
        int tightest = -1;
        int slack = Integer.MAX_VALUE;
        for (int i = 0; i < gaps.size(); i++) {
            Gap gap = gaps.get(i);
            boolean shrinks = moving[gap.left()] != moving[gap.right()] && moving[gap.left()] == (direction > 0);
            if (shrinks && x[gap.right()] - x[gap.left()] - gap.least() < slack) {
                slack = x[gap.right()] - x[gap.left()] - gap.least();
                tightest = i;
            }
        }
        for (int column = 0; column < x.length; column++) {
            x[column] += moving[column] ? direction * slack : 0;
        }
        inTree[tightest] = true;
    }
}
