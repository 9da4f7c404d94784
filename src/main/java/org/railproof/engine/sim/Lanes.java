package org.railproof.engine.sim;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Machine.Move;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/**
 * The current states of 64 runs, one to each bit of a word. Gates are evaluated only when asked for and out of date,
 * and a reaction sleeps until one of its inputs changes, so a step costs what it touches.
 */
public final class Lanes {
    private static final int WIDEST_GATE = 32;
    private static final int[] NONE = {};

    private final Machine machine;
    private final Net net;
    private final Move[] moves;
    private final int[] inputs;
    private final int[] bodies;
    private final int[][] hubs;
    private final boolean[] isAwake;
    private final IntList awake = new IntList();
    private final long[] pendingWords;
    private long[] words = {};
    private boolean[] stale = {};

    /** For a gate that one input keeps false in all lanes, that input: changes to the others do not matter. */
    private int[] blockers = {};

    private boolean[] linked = {};

    /** The inputs of the linked gates. With them a run never reads the net, which another thread may then extend. */
    private int[][] gateInputs = {};

    private IntList[] readers = {};
    private int[][] sleepers = {};
    private Listener listener = (node, word) -> {};

    /** Told of each new word of a variable. */
    interface Listener {
        void changed(int node, long word);
    }

    public Lanes(Machine machine) {
        this.machine = machine;
        net = machine.net();
        moves = machine.moves().toArray(Move[]::new);
        inputs = machine.model().inputs().stream().mapToInt(machine::nodeOf).toArray();
        bodies = new int[moves.length];
        hubs = new int[moves.length][];
        isAwake = new boolean[moves.length];
        pendingWords = new long[machine.variableCount()];
        grow();
        Arrays.stream(moves).forEach(this::prepare);
        reset();
    }

    private void prepare(Move move) {
        int index = move.index();
        // A hub stays out of the body, or each of its changes would wake every rule.
        hubs[index] = Arrays.stream(move.guard())
                .filter(literal -> machine.isHub(Net.node(literal)))
                .toArray();
        bodies[index] = watch(Arrays.copyOfRange(move.guard(), hubs[index].length, move.guard().length));
        Arrays.stream(move.values()).forEach(value -> link(Net.node(value)));
        if (move.isReaction()) {
            int node = Net.node(bodies[index]);
            sleepers[node] = Arrays.copyOf(sleepers[node], sleepers[node].length + 1);
            sleepers[node][sleepers[node].length - 1] = index;
            wake(index);
        }
    }

    /** A literal for the conjunction, which {@link #word} can then be asked about. */
    public int watch(int... conjuncts) {
        if (conjuncts.length > WIDEST_GATE) {
            // A tree is brought up to date along one branch only.
            return watch(IntStream.range(0, (conjuncts.length + WIDEST_GATE - 1) / WIDEST_GATE)
                    .map(part -> watch(Arrays.copyOfRange(
                            conjuncts, part * WIDEST_GATE, Math.min(conjuncts.length, (part + 1) * WIDEST_GATE))))
                    .toArray());
        }
        int literal = net.and(conjuncts);
        grow();
        link(Net.node(literal));
        return literal;
    }

    private void grow() {
        int old = words.length;
        if (old < net.size()) {
            int capacity = net.size() + net.size() / 2;
            words = Arrays.copyOf(words, capacity);
            stale = Arrays.copyOf(stale, capacity);
            blockers = Arrays.copyOf(blockers, capacity);
            linked = Arrays.copyOf(linked, capacity);
            gateInputs = Arrays.copyOf(gateInputs, capacity);
            readers = Arrays.copyOf(readers, capacity);
            sleepers = Arrays.copyOf(sleepers, capacity);
            Arrays.fill(sleepers, old, capacity, NONE);
        }
    }

    private void link(int node) {
        if (!linked[node]) {
            linked[node] = true;
            stale[node] = net.isGate(node);
            readers[node] = new IntList();
            gateInputs[node] = net.inputs(node);
            for (int input : net.inputs(node)) {
                link(Net.node(input));
                readers[Net.node(input)].add(node);
            }
        }
    }

    void listen(Listener newListener) {
        listener = newListener;
    }

    /** Puts every lane in the initial state. */
    public void reset() {
        for (int node = 1; node <= machine.variableCount(); node++) {
            set(node, machine.initialValue(node) ? -1L : 0L);
        }
    }

    /** The lanes in which a variable's literal, or a watched one, holds. */
    public long word(int literal) {
        int node = Net.node(literal);
        if (stale[node]) {
            long word = -1L;
            int blocker = 0;
            for (int input : gateInputs[node]) {
                long part = word(input);
                word &= part;
                if (word == 0) {
                    blocker = part == 0 ? Net.node(input) : 0;
                    break;
                }
            }
            blockers[node] = blocker;
            words[node] = word;
            stale[node] = false;
        }
        return words[node] ^ Net.signMask(literal);
    }

    public long enabled(int move) {
        long lanes = -1L;
        for (int literal : hubs[move]) {
            lanes &= word(literal);
        }
        return lanes == 0 ? 0 : lanes & word(bodies[move]);
    }

    /** Fires a move in lanes where it is enabled. */
    public void fire(int move, long lanes) {
        int[] targets = moves[move].targets();
        int[] values = moves[move].values();
        for (int i = 0; i < targets.length; i++) {
            pendingWords[i] = (word(values[i]) & lanes) | (words[targets[i]] & ~lanes);
        }
        for (int i = 0; i < targets.length; i++) {
            set(targets[i], pendingWords[i]);
        }
    }

    /** Some reaction that is enabled in one of the lanes, or -1. */
    public int enabledReaction(long lanes, SplittableRandom random) {
        int left = awake.size();
        while (left > 0) {
            int place = random.nextInt(left--);
            int move = awake.get(place);
            awake.set(place, awake.get(left));
            awake.set(left, move);
            if (word(bodies[move]) == 0) {
                isAwake[move] = false;
                awake.swapOut(left);
            } else if ((enabled(move) & lanes) != 0) {
                return move;
            }
        }
        return -1;
    }

    /** The lanes in which some reaction is enabled. */
    long restless() {
        long lanes = 0;
        for (int i = 0; i < awake.size(); i++) {
            lanes |= enabled(awake.get(i));
        }
        return lanes;
    }

    int[] inputs() {
        return inputs;
    }

    void set(int node, long word) {
        if (words[node] != word) {
            words[node] = word;
            listener.changed(node, word);
            invalidate(node);
        }
    }

    private void invalidate(int node) {
        for (int move : sleepers[node]) {
            wake(move);
        }
        if (linked[node]) {
            IntList gates = readers[node];
            for (int i = 0; i < gates.size(); i++) {
                int gate = gates.get(i);
                if ((blockers[gate] == 0 || blockers[gate] == node) && !stale[gate]) {
                    stale[gate] = true;
                    invalidate(gate);
                }
            }
        }
    }

    private void wake(int move) {
        if (!isAwake[move]) {
            isAwake[move] = true;
            awake.add(move);
        }
    }
}
