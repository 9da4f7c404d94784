package org.railproof.engine.ic3;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Turns a cube that cannot be entered into a lemma, by dropping one literal after another while that stays so. */
final class Generaliser {
    private static final double DECAY = 0.99;

    private final Frames frames;
    /** How often each literal has stayed in a lemma of late. The rare ones are dropped first. */
    private final double[] activity;

    Generaliser(Transition transition, Frames frames) {
        this.frames = frames;
        activity = new double[2 * transition.leaves()];
    }

    /** Right after the cube could not be entered at this level: excludes it, and returns up to which level. */
    int exclude(int[] cube, int level) {
        int[] lemma = minimise(frames.shrink(cube, level), level);
        int reached = level;
        while (reached < frames.top() && !frames.canEnter(lemma, reached + 1)) {
            lemma = frames.shrink(lemma, ++reached);
        }
        frames.exclude(lemma, reached);
        for (int literal = 0; literal < activity.length; literal++) {
            activity[literal] *= DECAY;
        }
        for (int literal : lemma) {
            activity[literal]++;
        }
        return reached;
    }

    private int[] minimise(int[] start, int level) {
        BitSet parent = parent(start, level);
        List<Integer> order = Arrays.stream(start)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(parent::get).thenComparingDouble(each -> activity[each]))
                .toList();
        int[] cube = start;
        for (int literal : order) {
            int[] rest = Arrays.stream(cube).filter(each -> each != literal).toArray();
            if (rest.length < cube.length && !frames.meetsInitial(rest) && !frames.canEnter(rest, level)) {
                cube = frames.shrink(rest, level);
            }
        }
        return cube;
    }

    /** The literals of a lemma of the frame before that covers the cube: keeping them makes the frames agree. */
    private BitSet parent(int[] cube, int level) {
        Lemma wanted = new Lemma(cube);
        BitSet literals = new BitSet();
        frames.lemmas(level - 1).stream()
                .filter(lemma -> lemma.subsumes(wanted))
                .findFirst()
                .ifPresent(lemma -> Arrays.stream(lemma.cube).forEach(literals::set));
        return literals;
    }
}
