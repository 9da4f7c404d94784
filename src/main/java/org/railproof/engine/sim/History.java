package org.railproof.engine.sim;

import java.util.Arrays;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;

/**
 * Every state that the 64 lanes have been in. Time counts moments; for each variable only the moments at which its
 * word changed are kept, so a question about a few variables costs nothing for what happened elsewhere.
 */
public final class History {
    public static final int NEVER = Integer.MAX_VALUE;
    private static final byte OWN_LANE = -1;

    private final int[][] times;
    private final long[][] words;
    private final int[] sizes;
    private final int[] lastChanges;
    private final int[] cursors;
    private final long[] laneMomentsTrue;
    private int[] causes = new int[1024];
    private long[] masks = new long[1024];
    /** The lane whose state a moment copied, or {@link #OWN_LANE}. */
    private byte[] sources = new byte[1024];

    private int now;
    private long changes;

    History(Machine machine) {
        int nodes = machine.variableCount() + 1;
        times = new int[nodes][4];
        words = new long[nodes][4];
        sizes = new int[nodes];
        lastChanges = new int[nodes];
        cursors = new int[nodes];
        laneMomentsTrue = new long[nodes];
        for (int node = 0; node < nodes; node++) {
            words[node][0] = machine.initialValue(node) ? -1L : 0L;
            sizes[node] = 1;
        }
    }

    public int now() {
        return now;
    }

    /** How many words are stored. */
    public long changes() {
        return changes;
    }

    /** Starts a moment in which a move fires in some lanes. */
    void beginMove(int move, long lanes) {
        begin(move, lanes);
    }

    /** Starts a moment in which some lanes go back to an earlier one. */
    void beginReturn(int time, long lanes) {
        begin(~time, lanes);
    }

    /** Starts a moment in which some lanes take on the state of a sighting's first lane. */
    void beginCopy(Sighting source, long lanes) {
        begin(~source.time(), lanes);
        sources[now] = (byte) source.firstLane();
    }

    private void begin(int cause, long lanes) {
        if (++now == causes.length) {
            causes = Arrays.copyOf(causes, 2 * now);
            masks = Arrays.copyOf(masks, 2 * now);
            sources = Arrays.copyOf(sources, 2 * now);
        }
        causes[now] = cause;
        masks[now] = lanes;
        sources[now] = OWN_LANE;
    }

    /** The move that fired at this moment, or a negative number if none did. */
    int moveAt(int time) {
        return causes[time];
    }

    /** The state before this one on its first lane's path, named by the moment that set it. */
    Sighting before(Sighting state) {
        int moment = lastTouch(state.time(), state.firstLane());
        int lane = moment == 0 || sources[moment] == OWN_LANE ? state.firstLane() : sources[moment];
        return new Sighting(
                lastTouch(causes[moment] < 0 ? ~causes[moment] : Math.max(0, moment - 1), lane), 1L << lane);
    }

    /** The last moment, up to this one, that set the lane's state. */
    int lastTouch(int time, int lane) {
        int moment = time;
        while (moment > 0 && (masks[moment] >>> lane & 1) == 0) {
            moment--;
        }
        return moment;
    }

    /** Notes a variable's new word, and returns the old one. */
    long record(int node, long word) {
        int size = sizes[node];
        if (size == times[node].length) {
            times[node] = Arrays.copyOf(times[node], size + size / 2);
            words[node] = Arrays.copyOf(words[node], size + size / 2);
        }
        laneMomentsTrue[node] += (long) Long.bitCount(words[node][size - 1]) * (now - times[node][size - 1]);
        times[node][size] = now;
        words[node][size] = word;
        sizes[node]++;
        lastChanges[node] = now;
        changes++;
        return words[node][size - 1];
    }

    /** Strikes out a variable's later changes, and returns its word at the moment. */
    long forgetAfter(int node, int time) {
        int last = sizes[node] - 1;
        for (; times[node][last] > time; last--) {
            laneMomentsTrue[node] -=
                    (long) Long.bitCount(words[node][last - 1]) * (times[node][last] - times[node][last - 1]);
            changes--;
        }
        sizes[node] = last + 1;
        lastChanges[node] = times[node][last];
        cursors[node] = 0;
        return words[node][last];
    }

    void rewind(int time) {
        now = time;
    }

    boolean changedSince(int node, int time) {
        return lastChanges[node] > time;
    }

    /** The lanes in which a variable's literal holds at a moment. */
    public long word(int literal, int time) {
        int node = Net.node(literal);
        return words[node][seek(node, time)] ^ Net.signMask(literal);
    }

    /** When the variable next changes, after the moment that {@link #word} was last asked about. */
    int nextChange(int node) {
        int next = cursors[node] + 1;
        return next < sizes[node] ? times[node][next] : NEVER;
    }

    /** The share of all recorded states in which a variable's literal holds. */
    public double frequency(int literal) {
        int node = Net.node(literal);
        int last = sizes[node] - 1;
        long total = laneMomentsTrue[node] + Long.bitCount(words[node][last]) * (now + 1L - times[node][last]);
        double share = total / (64.0 * (now + 1));
        return Net.isNegated(literal) ? 1 - share : share;
    }

    /** From 0 to 1, how late a search should test the literal: rare ones rule out most, busy ones allow no leaps. */
    double rank(int literal) {
        return sizes[Net.node(literal)] > now / 8 ? 1 : frequency(literal);
    }

    /** Gallops on from the last place, as questions mostly move forward in small steps. */
    private int seek(int node, int time) {
        int[] moments = times[node];
        int size = sizes[node];
        int low = cursors[node];
        int stride = 1;
        if (moments[low] > time) {
            low = 0;
            stride = size;
        }
        while (low + stride < size && moments[low + stride] <= time) {
            low += stride;
            stride *= 2;
        }
        int high = Math.min(low + stride, size);
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (moments[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        cursors[node] = low;
        return low;
    }
}
