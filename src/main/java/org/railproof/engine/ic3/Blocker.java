package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import org.railproof.engine.Target;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.solver.Solver;

/** Excludes states that hit a target from the top frame, or traces them back to an initial state. */
final class Blocker {

    /** States that lead, step by step, to where a literal holds. */
    record Chain(Obligation first, int hit) {}

    private record Task(Chain chain, int level, int serial) {}

    private final Transition transition;
    private final Frames frames;
    private final Lifter lifter;
    private final Generaliser generaliser;
    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingInt(Task::level).thenComparingInt(task -> -task.serial()));
    private int serial;

    Blocker(Transition transition, Frames frames) {
        this.transition = transition;
        this.frames = frames;
        lifter = new Lifter(transition);
        generaliser = new Generaliser(transition, frames);
    }

    /**
     * Right after the top frame's solver has made the literal true: excludes states that do, or returns the start of a
     * chain of obligations that leads to them from an initial state.
     */
    Optional<Chain> block(int hit) {
        schedule(
                new Chain(lifter.lift(frames.solver(frames.top()), new int[] {hit}, Optional.empty()), hit),
                frames.top());
        return resume();
    }

    /** Drops the obligations of the targets that are no longer wanted. */
    void keepOnly(IntPredicate wantedHit) {
        tasks.removeIf(task -> !wantedHit.test(task.chain().hit()));
    }

    /** Works off the obligations up to the top frame. Those that it meets there wait for the next, as a head start. */
    Optional<Chain> resume() {
        while (!tasks.isEmpty() && tasks.element().level() <= frames.top()) {
            Task task = tasks.element();
            int[] cube = task.chain().first().cube();
            int level = task.level();
            if (frames.meetsInitial(cube)) {
                return Optional.of(task.chain());
            }
            boolean excluded = frames.excludes(cube, level);
            if (!excluded && frames.canEnter(cube, level)) {
                Solver before = frames.solver(level - 1);
                Obligation earlier = lifter.lift(
                        before, transition.next(cube), Optional.of(task.chain().first()));
                schedule(new Chain(earlier, task.chain().hit()), level - 1);
                continue;
            }
            tasks.remove();
            int reached = excluded ? level : generaliser.exclude(cube, level);
            if (reached < frames.top() || !excluded) {
                schedule(task.chain(), reached + 1);
            }
        }
        return Optional.empty();
    }

    private void schedule(Chain chain, int level) {
        tasks.add(new Task(chain, level, serial++));
    }

    /** The chain as a trace of the bit model. */
    Trace trace(Obligation first, Target target) {
        Solver initial = frames.solver(0);
        if (!initial.solve(first.cube())) {
            throw new IllegalStateException("the trace has no initial state");
        }
        State start = State.of(transition.model, variable -> initial.value(transition.literal(variable)) ? 1 : 0);
        List<Trace.Step> steps = new ArrayList<>();
        Obligation last = first;
        while (last.successor().isPresent()) {
            steps.add(step(last));
            last = last.successor().get();
        }
        if (target.isAboutSteps()) {
            steps.add(step(last));
            return new Trace(start, steps, Map.of(), OptionalInt.empty());
        }
        return new Trace(start, steps, transition.inputs(last.choices()), OptionalInt.empty());
    }

    private Trace.Step step(Obligation from) {
        return new Trace.Step(transition.rule(from.choices()), transition.inputs(from.choices()));
    }
}
