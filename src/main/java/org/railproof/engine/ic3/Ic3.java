package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.engine.InitialClaims;
import org.railproof.engine.Liveness;
import org.railproof.engine.Target;
import org.railproof.engine.ic3.Blocker.Chain;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Property;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * IC3 (Bradley, "SAT-based model checking without unrolling", 2011), in the form of Eén, Mishchenko and Brayton,
 * "Efficient implementation of property directed reachability", 2011. {@link Frames} keeps and pushes the lemmas,
 * {@link Blocker} works off the obligations, {@link Lifter} widens them and {@link Generaliser} makes lemmas of them.
 *
 * <p>All targets share the frames, and are proved at once by the first frame that is inductive. It has no abstraction,
 * and its lemmas are clauses over the state bits, so it drowns in long runs of independent steps.
 */
public record Ic3(SolverKind solver) implements Engine {
    /** An easy target is decided by then, and is spared the rest of the model. */
    private static final int FRAMES_WITHOUT_SCAFFOLDING = 6;

    @Override
    public String name() {
        return "ic3";
    }

    @Override
    public void run(Board board) {
        InitialClaims.decide(board, solver);
        List<Property> open = board.openProperties();
        decide(Target.among(open, board), scaffoldingFor(open, board), board);
        for (Property property : board.openProperties()) {
            if (property.claim() instanceof Claim.NoLoop) {
                new SettlingSearch(board, property).run(solver);
            }
        }
        new Liveness(this).run(board);
        // The activities would only hold up the properties if they shared their frames.
        decide(Target.among(board.openActivities(), board), List.of(), board);
    }

    /**
     * The model's other safety claims. Blocking their violations too gives lemmas that say why the system works, where
     * a lone deep target gives only lemmas that count steps. They are never assumed, and get no verdict.
     */
    private static List<Property> scaffoldingFor(List<Property> open, Board board) {
        Set<String> names = open.stream().map(Property::name).collect(Collectors.toSet());
        return board.model().properties().stream()
                .filter(property -> !names.contains(property.name()) && !(property.claim() instanceof Claim.Goal))
                .toList();
    }

    private void decide(List<Target> targets, List<Property> others, Board board) {
        if (targets.isEmpty()) {
            return;
        }
        Transition transition = new Transition(board.bits().model());
        try (Frames frames = new Frames(board, solver, transition)) {
            Blocker blocker = new Blocker(transition, frames);
            List<Target> scaffolding = new ArrayList<>();
            Optional<List<Lemma>> invariant = Optional.empty();
            while (invariant.isEmpty()) {
                board.report("frame " + frames.top());
                if (frames.top() == FRAMES_WITHOUT_SCAFFOLDING) {
                    scaffolding.addAll(Target.among(others, board));
                }
                clearTopFrame(targets, scaffolding, board, transition, frames, blocker);
                if (targets.isEmpty()) {
                    return;
                }
                targets.forEach(target -> target.ruleOutDepth(frames.top(), board));
                invariant = frames.advance();
            }
            board.submit(new Proof.Inductive(frames.formulas(invariant.get()), Target.names(targets)));
        }
    }

    /** Goes on until no state of the top frame hits a target. A target leaves the list once it is decided. */
    private static void clearTopFrame(
            List<Target> targets,
            List<Target> scaffolding,
            Board board,
            Transition transition,
            Frames frames,
            Blocker blocker) {
        Solver top = frames.solver(frames.top());
        while (true) {
            frames.refreshFacts();
            Map<Integer, Target> byHit = new LinkedHashMap<>();
            targets.removeIf(target -> !board.isOpen(target.property()));
            if (targets.isEmpty()) {
                return;
            }
            Stream.concat(targets.stream(), scaffolding.stream())
                    .forEach(target -> byHit.putIfAbsent(transition.hit(target), target));
            blocker.keepOnly(byHit::containsKey);
            Optional<Chain> chain = blocker.resume();
            if (chain.isEmpty()) {
                int[] hits = byHit.keySet().stream().mapToInt(Integer::intValue).toArray();
                if (!top.solveWith(hits, new int[0])) {
                    return;
                }
                chain = blocker.block(
                        Arrays.stream(hits).filter(top::value).findFirst().orElseThrow());
            }
            chain.ifPresent(found -> {
                Target hit = Objects.requireNonNull(byHit.get(found.hit()));
                if (!scaffolding.remove(hit)) {
                    board.submit(hit.property(), board.bits().lift(blocker.trace(found.first(), hit)));
                }
            });
        }
    }
}
