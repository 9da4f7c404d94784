package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.railproof.engine.lemma.LoopArgument.Suspect;
import org.railproof.engine.net.Net;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;
import org.railproof.solver.IntList;

/**
 * Which sets of rules could keep each other going for ever? An atom is constant round a loop unless one of its rules
 * can raise it and one can lower it, and each of its rules needs its condition to hold somewhere in it. This is linear
 * in the model, and relay logic leaves it few solutions.
 */
final class LoopAbstraction {
    private static final int[] NO_CONTEXT = {};

    private final Model model;
    private final Net net = new Net();
    private final LemmaSolver solver;
    private final int[] used;
    private final Map<Integer, Integer> ruleOfLeaf = new HashMap<>();
    private final Map<Variable, List<Integer>> writers = new HashMap<>();
    private final Map<Expr, Atom> atoms = new HashMap<>();
    private final Map<Expr, Integer> relaxed = new HashMap<>();
    private final List<List<Expr>> needs = new ArrayList<>();
    private final Runnable checkpoint;
    private final Interpreter interpreter;

    /** Any state will do, but invariants help only if it satisfies them. */
    private final State background;

    private final List<List<Direction>> directionsOf = new ArrayList<>();
    private final boolean[] excluded;
    private int constraints;
    private long conflictsLeft;

    /** The leaves for an atom's value at the loop's start, and for its changing. */
    private record Atom(int start, int changes) {}

    /** The rules that can raise an atom, or those that can lower it. */
    private static final class Direction {
        private final int changes;
        private int rulesLeft;

        Direction(int changes) {
            this.changes = changes;
        }
    }

    LoopAbstraction(Model model, Runnable checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
        interpreter = new Interpreter(model);
        background = model.initialState()
                .orElseGet(() -> State.of(model, variable -> variable.type().min()));
        solver = new LocalSolver(net, leaf -> false, () -> --conflictsLeft < 0);
        used = new int[model.rules().size()];
        excluded = new boolean[used.length];
        for (int rule = 0; rule < used.length; rule++) {
            directionsOf.add(new ArrayList<>());
            used[rule] = net.newLeaf();
            ruleOfLeaf.put(used[rule], rule);
            needs.add(new ArrayList<>());
            for (Variable written : model.rules().get(rule).effects().keySet()) {
                writers.computeIfAbsent(written, key -> new ArrayList<>()).add(rule);
            }
        }
    }

    /** Notes a formula that holds in some state of any loop with this rule. */
    void require(int rule, Expr formula) {
        needs.get(rule).add(formula);
        for (int part : net.conjuncts(somewhere(formula))) {
            if (part == Net.FALSE) {
                exclude(rule);
            } else {
                solver.add(constraints++, new int[] {used[rule], Net.not(part)});
            }
        }
    }

    /** Lets an invariant speak of the loop's start, if it is a clause of two atoms that the rules need. */
    void assume(Expr invariant) {
        List<Expr> parts = parts(invariant);
        if (parts.size() == 2
                && !isConjunction(invariant)
                && parts.stream().allMatch(this::isKnownVariable)
                && interpreter.holds(invariant, background)) {
            solver.add(
                    constraints++,
                    parts.stream().mapToInt(part -> Net.not(atStart(part))).toArray());
        }
    }

    private boolean isKnownVariable(Expr literal) {
        return core(literal).op() == Expr.Op.VARIABLE && atoms.containsKey(core(literal));
    }

    private int atStart(Expr literal) {
        int start = Objects.requireNonNull(atoms.get(core(literal))).start;
        return core(literal).equals(literal) ? start : Net.not(start);
    }

    /** Notes that no loop has this rule, and what follows for the atoms that need it to change. */
    void exclude(int rule) {
        if (!excluded[rule]) {
            excluded[rule] = true;
            solver.add(constraints++, new int[] {used[rule]});
            for (Direction direction : directionsOf.get(rule)) {
                if (--direction.rulesLeft == 0) {
                    solver.add(constraints++, new int[] {direction.changes});
                }
            }
        }
    }

    boolean isExcluded(int rule) {
        return excluded[rule];
    }

    /** Looks for a loop with this rule. If there is none, the rule is excluded; if the effort runs out, it is not. */
    Optional<Suspect> suspectWith(int rule, long conflicts) {
        checkpoint.run();
        conflictsLeft = conflicts;
        try {
            if (solver.isPossible(NO_CONTEXT, new int[] {used[rule]})) {
                return Optional.of(readSuspect());
            }
        } catch (CancellationException effortSpent) {
            return Optional.empty();
        } finally {
            solver.endQuery();
        }
        exclude(rule);
        return Optional.empty();
    }

    private Suspect readSuspect() {
        IntList leaves = new IntList();
        solver.departures(leaves);
        List<Integer> rules = new ArrayList<>();
        Set<Expr> constants = new LinkedHashSet<>();
        for (int i = 0; i < leaves.size(); i++) {
            Integer rule = ruleOfLeaf.get(leaves.get(i));
            if (rule != null) {
                rules.add(rule);
                needs.get(rule).forEach(formula -> collectConstants(formula, constants));
            }
        }
        return new Suspect(rules, List.copyOf(constants));
    }

    private void collectConstants(Expr formula, Set<Expr> constants) {
        List<Expr> parts = parts(formula);
        if (parts.isEmpty()) {
            Atom atom = atoms.get(core(formula));
            if (atom != null && !solver.holds(atom.changes)) {
                constants.add(formula);
            }
        } else if (isConjunction(formula)) {
            parts.forEach(part -> collectConstants(part, constants));
        } else {
            parts.stream()
                    .filter(part -> solver.holds(somewhere(part)))
                    .findFirst()
                    .ifPresent(part -> collectConstants(part, constants));
        }
    }

    private static Expr core(Expr formula) {
        return formula.op() == Expr.Op.NOT ? formula.arg(0) : formula;
    }

    private static boolean isConjunction(Expr formula) {
        return formula.op() == Expr.Op.AND
                || (formula.op() == Expr.Op.NOT && formula.arg(0).op() == Expr.Op.OR);
    }

    /** The operands of a conjunction or disjunction, with a negation pushed in; none for an atom's literal. */
    private static List<Expr> parts(Expr formula) {
        Expr core = core(formula);
        if (core.op() != Expr.Op.AND && core.op() != Expr.Op.OR) {
            return List.of();
        }
        return core.equals(formula)
                ? core.args()
                : core.args().stream().map(Exprs::not).toList();
    }

    private int somewhere(Expr formula) {
        Integer known = relaxed.get(formula);
        if (known == null) {
            known = relax(formula);
            relaxed.put(formula, known);
        }
        return known;
    }

    private int relax(Expr formula) {
        if (formula.isConstant()) {
            return formula.isTrue() ? Net.TRUE : Net.FALSE;
        }
        List<Expr> parts = parts(formula);
        if (!parts.isEmpty()) {
            int sign = isConjunction(formula) ? 0 : 1;
            return net.and(parts.stream()
                            .mapToInt(part -> somewhere(part) ^ sign)
                            .toArray())
                    ^ sign;
        }
        Expr core = core(formula);
        if (Terms.variables(core).stream().anyMatch(Variable::isInput)) {
            return Net.TRUE;
        }
        Atom atom = atoms.computeIfAbsent(core, this::newAtom);
        return net.or(atStart(formula), atom.changes);
    }

    private Atom newAtom(Expr core) {
        Atom atom = new Atom(net.newLeaf() ^ (interpreter.holds(core, background) ? 1 : 0), net.newLeaf());
        Set<Integer> rules = new LinkedHashSet<>();
        Terms.variables(core).forEach(variable -> rules.addAll(writers.getOrDefault(variable, List.of())));
        for (Expr direction : List.of(core, Exprs.not(core))) {
            Direction movers = new Direction(atom.changes);
            IntList cube = new IntList();
            cube.add(atom.changes);
            for (int rule : rules) {
                if (!excluded[rule]
                        && !Exprs.and(Exprs.not(direction), after(model.rules().get(rule), direction))
                                .isFalse()) {
                    cube.add(Net.not(used[rule]));
                    movers.rulesLeft++;
                    directionsOf.get(rule).add(movers);
                }
            }
            solver.add(constraints++, cube.toArray());
        }
        return atom;
    }

    static Expr after(Rule rule, Expr formula) {
        return Terms.rewriter(leaf -> rule.valueAfter(leaf.variable())).apply(formula);
    }
}
