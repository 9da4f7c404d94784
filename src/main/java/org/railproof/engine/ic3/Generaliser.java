package org.railproof.engine.ic3;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.railproof.solver.Solver;

/**
 * Turns a cube that cannot be entered into a lemma, by dropping literals while that stays so. A state that stands in
 * the way is excluded first if it can be (Hassan, Bradley and Somenzi, "Better generalization in IC3", 2013).
 */
final class Generaliser {
    private static final int MOST_OBSTACLES = 0;
    private static final int MOST_FAILURES = 1000;
    private static final double DECAY = 0.99;

    private final Transition transition;
    private final Frames frames;
    private final Lifter lifter;
    /** How often each literal has stayed in a lemma of late. The rare ones are dropped first. */
    private final double[] activity;

    Generaliser(Transition transition, Frames frames, Lifter lifter) {
        this.transition = transition;
        this.frames = frames;
        this.lifter = lifter;
        activity = new double[2 * transition.leaves()];
    }

    /** Right after the cube could not be entered at this level: excludes it, and returns up to which level. */
    int exclude(int[] cube, int level) {
        return exclude(cube, level, MOST_OBSTACLES);
    }

    private int exclude(int[] cube, int level, int obstacles) {
        int[] lemma = minimise(frames.shrink(cube, level), level, obstacles);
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

    private int[] minimise(int[] start, int level, int obstacles) {
        int[] cube = start;
        BitSet needed = new BitSet();
        BitSet parent = parent(start, level);
        int failures = 0;
        for (int literal : Arrays.stream(start)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(parent::get).thenComparingDouble(each -> activity[each]))
                .toList()) {
            if (Arrays.binarySearch(cube, literal) >= 0 && failures < MOST_FAILURES) {
                int[] rest = Arrays.stream(cube).filter(each -> each != literal).toArray();
                Optional<int[]> smaller = findClosedPart(rest, level, needed, obstacles);
                needed.set(literal, smaller.isEmpty());
                failures = smaller.isEmpty() ? failures + 1 : 0;
                cube = smaller.orElse(cube);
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

    /** A part of the cube with all the needed literals that cannot be entered, if widening it to each intruder finds one. */
    private Optional<int[]> findClosedPart(int[] start, int level, BitSet needed, int obstacles) {
        int[] cube = start;
        int removed = 0;
        while (!frames.meetsInitial(cube)) {
            if (!frames.canEnter(cube, level)) {
                return Optional.of(frames.shrink(cube, level));
            }
            Solver solver = frames.solver(level - 1);
            int[] shared = Arrays.stream(cube).filter(solver::value).toArray();
            boolean losesNeeded =
                    Arrays.stream(cube).anyMatch(literal -> needed.get(literal) && !solver.value(literal));
            if (removed < obstacles && level > 1 && removeObstacle(cube, level - 1)) {
                removed++;
            } else if (losesNeeded) {
                break;
            } else {
                cube = shared;
            }
        }
        return Optional.empty();
    }

    private boolean removeObstacle(int[] entered, int level) {
        int[] obstacle = lifter.lift(frames.solver(level), transition.next(entered), Optional.empty())
                .cube();
        if (frames.meetsInitial(obstacle) || frames.canEnter(obstacle, level)) {
            return false;
        }
        exclude(obstacle, level, 0);
        return true;
    }
}
