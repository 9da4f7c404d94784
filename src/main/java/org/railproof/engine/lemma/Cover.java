package org.railproof.engine.lemma;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.railproof.solver.IntList;

/**
 * A set cover: each row is 64 sample states, each column a term, and a term covers the samples that falsify it. The
 * more covers there are to choose from, the likelier one fits the samples by accident. So small classes of covers are
 * searched first, each exactly, and only then is any cover taken, greedily.
 */
final class Cover {
    private static final int LARGEST_EXACT = 4;
    private static final int SEARCH_NODES = 1500;

    /** The covers of this many columns, from the first so many. */
    record Shape(int size, int columns) {}

    private final IntList best = new IntList();
    private final int[] chosen = new int[LARGEST_EXACT];
    private final long[][] uncovered = new long[LARGEST_EXACT + 1][0];
    private final Deque<Shape> shapes = new ArrayDeque<>();
    private long[][] rows = new long[0][];
    private float[] costs = {};
    private int rowCount;
    private int columns;
    private int nodesLeft;
    private float bestCost;

    void start(float[] columnCosts, List<Shape> inOrder) {
        costs = columnCosts;
        columns = costs.length;
        rowCount = 0;
        shapes.clear();
        shapes.addAll(inOrder);
    }

    /** A new row for the caller to fill. Each of its samples must be covered by some column. */
    long[] addRow() {
        if (rowCount == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rowCount + 8);
            Arrays.fill(rows, rowCount, rows.length, new long[0]);
            Arrays.setAll(uncovered, depth -> new long[rows.length]);
        }
        if (rows[rowCount].length < columns) {
            rows[rowCount] = new long[2 * columns];
        }
        return rows[rowCount++];
    }

    /** The cheapest cover of the first shape that has one. A shape that fails once stays out, as rows are only added. */
    Optional<int[]> exact() {
        Arrays.fill(uncovered[0], 0, rowCount, -1L);
        best.clear();
        bestCost = Float.POSITIVE_INFINITY;
        for (; !shapes.isEmpty(); shapes.pop()) {
            nodesLeft = SEARCH_NODES;
            search(shapes.getFirst(), 0, 0);
            if (!best.isEmpty()) {
                return Optional.of(best.toArray());
            }
        }
        return Optional.empty();
    }

    /** Some cover from which no column can be dropped. */
    int[] greedy() {
        Arrays.fill(uncovered[0], 0, rowCount, -1L);
        best.clear();
        chooseGreedily();
        dropRedundant();
        return best.toArray();
    }

    private void search(Shape shape, int depth, float cost) {
        long[] open = uncovered[depth];
        int row = lastOpenRow(open);
        if (row < 0) {
            keep(depth, cost);
            return;
        }
        long sample = Long.lowestOneBit(open[row]);
        long[] covering = rows[row];
        for (int column = 0; column < shape.columns; column++) {
            if ((covering[column] & sample) != 0 && cost + costs[column] + (shape.size - depth - 1) < bestCost) {
                chosen[depth] = column;
                if (depth + 1 == shape.size) {
                    if (coversAll(open, row, column)) {
                        keep(shape.size, cost + costs[column]);
                    }
                } else if (nodesLeft-- > 0) {
                    subtract(open, column, uncovered[depth + 1]);
                    search(shape, depth + 1, cost + costs[column]);
                }
            }
        }
    }

    private void keep(int size, float cost) {
        bestCost = cost;
        best.clear();
        best.addAll(Arrays.copyOf(chosen, size));
    }

    private boolean coversAll(long[] open, int lastRow, int column) {
        for (int row = lastRow; row >= 0; row--) {
            if ((open[row] & ~rows[row][column]) != 0) {
                return false;
            }
        }
        return true;
    }

    private void chooseGreedily() {
        long[] open = uncovered[0];
        int[] gains = new int[columns];
        while (lastOpenRow(open) >= 0) {
            Arrays.fill(gains, 0);
            for (int row = 0; row < rowCount; row++) {
                for (int column = 0; open[row] != 0 && column < columns; column++) {
                    gains[column] += Long.bitCount(open[row] & rows[row][column]);
                }
            }
            int pick = 0;
            for (int column = 1; column < columns; column++) {
                pick = gains[column] * costs[pick] > gains[pick] * costs[column] ? column : pick;
            }
            best.add(pick);
            subtract(open, pick, open);
        }
    }

    private void dropRedundant() {
        int[] picks = best.toArray();
        Arrays.sort(picks);
        best.clear();
        best.addAll(picks);
        for (int i = best.size() - 1; i >= 0; i--) {
            if (coversWithout(i)) {
                best.swapOut(i);
            }
        }
    }

    private boolean coversWithout(int place) {
        for (int row = rowCount - 1; row >= 0; row--) {
            long covered = 0;
            for (int i = 0; i < best.size(); i++) {
                covered |= i == place ? 0 : rows[row][best.get(i)];
            }
            if (covered != -1L) {
                return false;
            }
        }
        return true;
    }

    /** Later rows come first: they escaped the most guesses, so few columns cover them. */
    private int lastOpenRow(long[] open) {
        int row = rowCount - 1;
        while (row >= 0 && open[row] == 0) {
            row--;
        }
        return row;
    }

    private void subtract(long[] open, int column, long[] into) {
        for (int row = 0; row < rowCount; row++) {
            into[row] = open[row] & ~rows[row][column];
        }
    }
}
