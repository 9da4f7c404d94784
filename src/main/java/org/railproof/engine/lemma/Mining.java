package org.railproof.engine.lemma;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Terms;

/**
 * Guesses the simplest laws from the model's structure and the samples, before any query asks for them. They are the
 * best supported guesses, and they keep the solver from states that only odd lemmas would exclude.
 */
final class Mining {
    private Mining() {}

    static void supposeLaws(LemmaSearch search, Runnable checkpoint) {
        supposePhaseLaws(search, checkpoint);
        supposeNeighbourLaws(search, search.neighbours(), checkpoint);
    }

    /** Pairs of neighbours' literals that no sample shows together, though each occurs. */
    private static void supposeNeighbourLaws(LemmaSearch search, Neighbours neighbours, Runnable checkpoint) {
        Machine machine = search.machine();
        for (int node = 1; node <= machine.variableCount(); node++) {
            checkpoint.run();
            int departure = Net.literal(node, !machine.initialValue(node));
            if (machine.isInput(node)) {
                continue;
            }
            if (search.conjectures().supposeIfUnseen(departure)) {
                continue;
            }
            for (int other : neighbours.of(node)) {
                for (int literal = 2 * other; literal < 2 * other + 2; literal++) {
                    if (search.samples().history().frequency(literal) > 0) {
                        search.conjectures().supposeIfUnseen(departure, literal);
                    }
                }
            }
        }
    }

    /**
     * A term that sets a hub marks a phase of the whole system, such as "some button is pressed". One lemma over it
     * stands for one over each of its variables.
     */
    private static void supposePhaseLaws(LemmaSearch search, Runnable checkpoint) {
        Machine machine = search.machine();
        Set<Expr> phases = new LinkedHashSet<>();
        machine.model()
                .rules()
                .forEach(rule -> rule.effects().forEach((variable, value) -> {
                    if (machine.isHub(machine.nodeOf(variable)) && !value.isConstant() && readsOnlyState(value)) {
                        phases.add(machine.holdInitially(machine.literal(value)) ? Exprs.not(value) : value);
                    }
                }));
        for (Expr phase : phases) {
            machine.model()
                    .initialValues()
                    .forEach((variable, value) -> supposeApart(search, phase, variable.is(1 - value)));
            for (Machine.Move move : machine.moves()) {
                checkpoint.run();
                if (move.isReaction()
                        && move.guard().length <= Neighbours.WIDEST_GUARD
                        && readsOnlyState(move.rule().guard())) {
                    List<Expr> body = Terms.conjuncts(move.rule().guard()).stream()
                            .filter(part -> !machine.isHub(Net.node(machine.literal(part))))
                            .toList();
                    supposeApart(search, phase, Exprs.and(body));
                }
            }
        }
    }

    private static boolean readsOnlyState(Expr formula) {
        return Terms.variables(formula).stream().noneMatch(variable -> variable.isInput());
    }

    private static void supposeApart(LemmaSearch search, Expr phase, Expr other) {
        search.conjectures().glanceAt(search.conjectures().suppose(Exprs.not(Exprs.and(phase, other)), Scope.STATE));
    }
}
