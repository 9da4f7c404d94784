package org.railproof.engine.bmc;

import java.util.List;
import java.util.stream.Stream;
import org.railproof.engine.Board;
import org.railproof.engine.Target;
import org.railproof.solver.Circuit;
import org.railproof.solver.SolverKind;

/** Looks for traces of one length after another, in one solver, so the first for each target is a shortest. */
final class BoundedSearch implements AutoCloseable {
    private final Board board;
    private final List<Target> targets;
    private final Unrolling unrolling;

    BoundedSearch(Board board, SolverKind kind) {
        this.board = board;
        targets = Target.among(
                Stream.concat(board.openProperties().stream(), board.openActivities().stream())
                        .toList(),
                board);
        unrolling = new Unrolling(board, kind, Unrolling.Start.INITIAL);
    }

    /** The targets that have no trace among the lengths tried, and that the board still cares for. */
    List<Target> remaining() {
        targets.removeIf(target -> !board.isOpen(target.property()));
        return List.copyOf(targets);
    }

    /** Looks for the traces that end in a state at the current depth. */
    void searchStates() {
        search(remaining().stream().filter(target -> !target.isAboutSteps()).toList());
    }

    /** Looks for the traces that end with a step from the current depth, and goes one deeper. */
    void searchSteps() {
        search(remaining().stream().filter(Target::isAboutSteps).toList());
        unrolling.extend();
    }

    private void search(List<Target> due) {
        for (Target target : due) {
            board.throwIfStopped();
            int hit = unrolling.hit(target);
            if (hit != Circuit.FALSE && unrolling.solver.solve(hit)) {
                targets.remove(target);
                board.submit(target.property(), board.bits().lift(unrolling.trace(target)));
            } else {
                unrolling.solver.add(Circuit.not(hit));
                target.ruleOutDepth(unrolling.depth(), board);
            }
        }
    }

    @Override
    public void close() {
        unrolling.close();
    }
}
