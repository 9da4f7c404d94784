package org.railproof.evidence;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.eq;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Checks {@link Proof.KInductive} on copies of the variables, one for each time. A shortest counterexample repeats no
 * state and violates nothing earlier, so it is either within the base case or ends like the step. Each obligation
 * assumes only the steps that it needs, since a run may end in a deadlock.
 */
final class KInductiveCheck {
    private final Context context;
    private final Model model;
    private final List<Clause> ofStates;
    private final List<Clause> ofSteps;
    private final List<UnaryOperator<Expr>> times = new ArrayList<>();

    KInductiveCheck(Context context, List<Property> properties) {
        this.context = context;
        this.model = context.model();
        ofStates = Context.demands(Context.ofEveryState(properties));
        ofSteps = Context.demands(Context.ofKind(properties, Claim.EveryStep.class));
    }

    void check(int depth) {
        if (depth < 0) {
            throw new EvidenceException("the depth of the induction is negative");
        }
        List<Expr> run = new ArrayList<>();
        List<Expr> distinct = new ArrayList<>();
        try (Prover prover = context.provers().assuming(List.of())) {
            Expr start = at(0, model.initialCondition());
            for (int time = 0; time <= depth; time++) {
                context.provers().stopIfCancelled();
                run.add(conjunction(at(time, context.invariants())));
                for (int earlier = 0; earlier < time; earlier++) {
                    distinct.add(not(sameState(earlier, time)));
                }
                Expr premise = and(and(run), time < depth ? start : and(distinct));
                String place = time < depth ? time + " steps from an initial state" : "in the step of the induction";
                Expr step = step(time);
                prover.require(premise, at(time, ofStates), place);
                prover.require(and(premise, step), at(time, ofSteps), place);
                run.add(and(step, conjunction(at(time, ofStates)), conjunction(at(time, ofSteps))));
            }
        }
    }

    /** One enabled rule leads from this time to the next. */
    private Expr step(int time) {
        List<Rule> rules = model.rules();
        if (rules.isEmpty()) {
            return Exprs.FALSE;
        }
        Variable choice = new Variable("rule@" + time, new Type.Range(0, rules.size() - 1), Variable.Role.INPUT);
        List<Expr> parts = new ArrayList<>();
        Map<Variable, List<Expr>> keptOrWritten = new LinkedHashMap<>();
        for (Variable variable : stateVariables()) {
            keptOrWritten.put(variable, new ArrayList<>(List.of(at(time, eq(variable.next(), variable.now())))));
        }
        for (int index = 0; index < rules.size(); index++) {
            Expr chosen = choice.is(index);
            parts.add(implies(chosen, at(time, rules.get(index).guard())));
            rules.get(index).effects().forEach((variable, value) -> {
                parts.add(implies(chosen, at(time, eq(variable.next(), value))));
                keptOrWritten
                        .computeIfAbsent(variable, key -> new ArrayList<>())
                        .add(chosen);
            });
        }
        keptOrWritten.values().forEach(ways -> parts.add(Exprs.or(ways)));
        return and(parts);
    }

    private Expr sameState(int first, int second) {
        return and(stateVariables().stream()
                .map(variable -> eq(at(first, variable.now()), at(second, variable.now())))
                .toList());
    }

    private List<Variable> stateVariables() {
        return model.variables().stream()
                .filter(variable -> !variable.isInput())
                .toList();
    }

    private static Expr conjunction(List<Clause> clauses) {
        return and(clauses.stream().map(Clause::formula).toList());
    }

    private List<Clause> at(int time, List<Clause> clauses) {
        return clauses.stream()
                .map(clause -> new Clause(
                        clause.literals().stream().map(part -> at(time, part)).toList(), clause.origin()))
                .toList();
    }

    private Expr at(int time, Expr expr) {
        while (times.size() <= time) {
            int now = times.size();
            times.add(Terms.rewriter(leaf -> copy(leaf.variable(), leaf.op() == Expr.Op.NEXT ? now + 1 : now)));
        }
        return times.get(time).apply(expr);
    }

    /** The name starts with a digit, unlike that of a choice of rule. */
    private static Expr copy(Variable variable, int time) {
        return new Variable(time + "@" + variable.name(), variable.type(), variable.role()).now();
    }
}
