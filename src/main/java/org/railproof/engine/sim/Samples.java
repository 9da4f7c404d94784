package org.railproof.engine.sim;

import java.util.Arrays;
import java.util.Optional;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;

/** Searches the {@link History} for a state in which a cube holds, leaping over the moments in which it cannot. */
public final class Samples {
    private static final int WIDEST_CHEAP_GATE = 24;

    private final Net net;
    private final History history;
    private final Marks evaluated = new Marks();
    private long[] gateWords = new long[0];
    private int[] gateHorizons = new int[0];
    private long[] ranked = new long[16];
    private int[] ordered = new int[16];
    private int time;

    /** The first later moment at which the word that was just computed may differ. */
    private int horizon;

    public Samples(Net net, History history) {
        this.net = net;
        this.history = history;
    }

    public History history() {
        return history;
    }

    /** The earliest state in which all the literals hold. */
    public Optional<Sighting> find(int[] cube) {
        return find(cube, 0, -1L);
    }

    /** The earliest such state from a moment on, in some lanes. */
    public Optional<Sighting> find(int[] cube, int from, long lanes) {
        return find(cube, from, history.now(), lanes);
    }

    /** Whether a literal holds in the first lane of a sighting. */
    public boolean holdsAt(int literal, Sighting sighting) {
        return (lanesAt(literal, sighting.time()) & Long.lowestOneBit(sighting.lanes())) != 0;
    }

    /** The lanes in which a literal holds at a moment. */
    long lanesAt(int literal, int moment) {
        return find(new int[] {literal}, moment, moment, -1L)
                .map(Sighting::lanes)
                .orElse(0L);
    }

    /** Any such state, looking from a moment on and then before it. */
    public Optional<Sighting> findAround(int[] cube, int from) {
        Optional<Sighting> later = find(cube, from, -1L);
        return later.isPresent() ? later : find(cube, 0, from - 1, -1L);
    }

    private Optional<Sighting> find(int[] cube, int from, int to, long lanes) {
        if (gateWords.length < net.size()) {
            gateWords = new long[2 * net.size()];
            gateHorizons = new int[2 * net.size()];
        }
        putRarestFirst(cube);
        evaluated.clear();
        for (time = from; time <= to; time = horizon) {
            long word = conjunction(ordered, cube.length, lanes);
            if (word != 0) {
                return Optional.of(new Sighting(time, word));
            }
        }
        return Optional.empty();
    }

    private void putRarestFirst(int[] cube) {
        if (ranked.length < cube.length) {
            ranked = new long[2 * cube.length];
            ordered = new int[2 * cube.length];
        }
        for (int i = 0; i < cube.length; i++) {
            ranked[i] = (long) (rank(cube[i]) * Integer.MAX_VALUE) << 32 | cube[i];
        }
        Arrays.sort(ranked, 0, cube.length);
        for (int i = 0; i < cube.length; i++) {
            ordered[i] = (int) ranked[i];
        }
    }

    /** A gate that stands in a cube is usually the rare part of it, but a wide one is dear and allows no leaps. */
    private double rank(int literal) {
        int width = net.inputs(Net.node(literal)).length;
        return width == 0 ? 0.99 * history.rank(literal) : width > WIDEST_CHEAP_GATE ? 1 : 0.1;
    }

    private long conjunction(int[] literals, int count, long lanes) {
        long word = lanes;
        int earliest = History.NEVER;
        int decisive = History.NEVER;
        for (int i = 0; i < count && word != 0; i++) {
            long part = word(literals[i]) & lanes;
            if (part == 0) {
                return 0;
            }
            earliest = Math.min(earliest, horizon);
            // An empty word stays empty until one of the literals that emptied it changes.
            decisive = (word & ~part) == 0 ? decisive : Math.min(decisive, horizon);
            word &= part;
        }
        horizon = word == 0 ? decisive : earliest;
        return word;
    }

    private long word(int literal) {
        int node = Net.node(literal);
        if (!net.isGate(node)) {
            long word = history.word(literal, time);
            horizon = history.nextChange(node);
            return word;
        }
        if (evaluated.add(node) || gateHorizons[node] <= time) {
            int[] inputs = net.inputs(node);
            gateWords[node] = conjunction(inputs, inputs.length, -1L);
            gateHorizons[node] = horizon;
        }
        horizon = gateHorizons[node];
        return gateWords[node] ^ Net.signMask(literal);
    }
}
