package org.railproof.engine.explicit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.engine.Board;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * The rules and claims that read one set of inputs. Each is then tried under the values of its own inputs only, not
 * under those of the whole model.
 */
record Workload(List<Variable> inputs, List<Move> moves, List<Check> stateChecks, List<Check> stutterChecks) {

    /** A formula that holds where the property has a trace. */
    record Check(Property property, Expr hit) {}

    /** A rule, with the step claims whose next values it changes. For the others it is like standing still. */
    record Move(Rule rule, List<Check> checks) {}

    /** The number of ways to choose the inputs. */
    double valuations() {
        return inputs.stream()
                .mapToDouble(input -> 1.0 + input.type().max() - input.type().min())
                .reduce(1, (left, right) -> left * right);
    }

    /** The terms to evaluate for each state, with an allowance for storing it. */
    double cost() {
        return valuations() * (Terms.bottomUp(terms()).size() + 200);
    }

    /** Shares out the model's rules and the properties, which must be no liveness properties. */
    static List<Workload> of(Board board, List<Property> properties) {
        Model model = board.model();
        Map<List<Variable>, Workload> byInputs = new LinkedHashMap<>();
        Map<Variable, List<Property>> watchers = new HashMap<>();
        List<Check> stutters = new ArrayList<>();
        List<Expr> stepFormulas = new ArrayList<>();
        for (Property property : properties) {
            Expr formula = property.claim().formulas().get(0);
            if (property.claim() instanceof Claim.EveryStep) {
                Terms.nextVariables(formula)
                        .forEach(read -> watchers.computeIfAbsent(read, key -> new ArrayList<>())
                                .add(property));
                Expr still = Terms.rewriter(leaf -> leaf.variable().now()).apply(formula);
                stutters.add(new Check(property, Exprs.not(still)));
                stepFormulas.add(formula);
            } else {
                Expr hit = property.claim() instanceof Claim.Goal ? formula : Exprs.not(formula);
                find(byInputs, inputsOf(model, List.of(hit)), stutters)
                        .stateChecks
                        .add(new Check(property, hit));
            }
        }
        List<Expr> watchedInputs =
                inputsOf(model, stepFormulas).stream().map(Variable::now).toList();
        for (Rule rule : model.rules()) {
            board.throwIfStopped();
            List<Expr> read = new ArrayList<>(watchedInputs);
            read.add(rule.guard());
            read.addAll(rule.effects().values());
            find(byInputs, inputsOf(model, read), stutters).moves.add(move(rule, watchers));
        }
        return List.copyOf(byInputs.values());
    }

    private static Move move(Rule rule, Map<Variable, List<Property>> watchers) {
        Set<Property> touched = new LinkedHashSet<>();
        rule.effects().keySet().forEach(written -> touched.addAll(watchers.getOrDefault(written, List.of())));
        List<Check> checks = touched.stream()
                .map(property -> new Check(
                        property,
                        Exprs.not(rule.resolve(property.claim().formulas().get(0)))))
                .toList();
        return new Move(rule, checks);
    }

    private static Workload find(Map<List<Variable>, Workload> byInputs, List<Variable> inputs, List<Check> stutters) {
        return byInputs.computeIfAbsent(
                inputs, key -> new Workload(key, new ArrayList<>(), new ArrayList<>(), stutters));
    }

    private static List<Variable> inputsOf(Model model, List<Expr> roots) {
        if (model.inputs().isEmpty()) {
            return List.of();
        }
        return Terms.bottomUp(roots).stream()
                .filter(term -> term.op() == Expr.Op.VARIABLE && term.variable().isInput())
                .map(Expr::variable)
                .sorted(Comparator.comparingInt(model::indexOf))
                .toList();
    }

    /** The stutter checks that apply here: none without a rule to fire. */
    List<Check> stutters() {
        return moves.isEmpty() ? List.of() : stutterChecks;
    }

    /** Everything that has to be evaluated. */
    List<Expr> terms() {
        List<Expr> terms = new ArrayList<>(inputs.stream().map(Variable::now).toList());
        Stream.concat(stateChecks.stream(), stutters().stream()).forEach(check -> terms.add(check.hit()));
        for (Move move : moves) {
            terms.add(move.rule().guard());
            terms.addAll(move.rule().effects().values());
            move.checks().forEach(check -> terms.add(check.hit()));
        }
        return terms;
    }
}
