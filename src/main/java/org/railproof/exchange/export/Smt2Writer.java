package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Writes an SMT-LIB script that defines the system, and asks for a violation after 0, 1, 2 and more steps in turn. */
final class Smt2Writer {
    private final SmtSystem system;
    private final List<Expr> present = new ArrayList<>();
    private final List<Expr> acrossStep = new ArrayList<>();
    private final List<Expr> states;
    private final StringBuilder out = new StringBuilder();

    private Smt2Writer(Model model) {
        system = new SmtSystem(model);
        states = system.states().stream().map(Variable::now).toList();
        present.addAll(states);
        system.inputs().forEach(input -> present.add(input.now()));
        acrossStep.addAll(present);
        system.states().forEach(state -> acrossStep.add(state.next()));
    }

    static String text(Model model, int depth) {
        return new Smt2Writer(model).write(model, depth);
    }

    private String write(Model model, int depth) {
        out.append("; ").append(Identifiers.remark(model.name())).append(", exported by Railproof.\n");
        out.append(
                "; The first 'sat' follows the length of the shortest counterexample. If all are 'unsat', there is none of up to ");
        out.append(depth).append(" steps, which is no proof.\n").append(system.legend());
        out.append("(set-logic QF_LIA)\n");
        define("init", states, system.initial());
        define("trans", acrossStep, system.transition());
        StringBuilder all = new StringBuilder("(and true");
        system.invariants().forEach((property, formula) -> {
            List<Expr> read =
                    Terms.variables(formula).stream().map(Variable::now).toList();
            define(system.names().of(property), read, system.invariant(formula));
            all.append("\n  ").append(call(system.names().of(property), read, system::text));
        });
        define("all.properties", present, all + ")");
        for (int steps = 0; steps <= depth; steps++) {
            ask(steps);
        }
        return out.toString();
    }

    private void ask(int steps) {
        present.forEach(leaf ->
                out.append("(declare-const %s %s)\n".formatted(at(leaf, steps), SmtSystem.sort(leaf.variable()))));
        String arrival = steps == 0
                ? call("init", states, leaf -> at(leaf, 0))
                : call("trans", acrossStep, leaf -> at(leaf, steps - 1));
        String safe = call("all.properties", present, leaf -> at(leaf, steps));
        out.append("""
                (assert %1$s)
                (declare-const violated.%3$s Bool)
                (assert (= violated.%3$s (not %2$s)))
                (echo "steps %3$s")
                (check-sat-assuming (violated.%3$s))
                """.formatted(arrival, safe, steps));
    }

    private String at(Expr leaf, int steps) {
        return system.names().of(leaf.variable()) + "@" + (leaf.op() == Expr.Op.NEXT ? steps + 1 : steps);
    }

    private void define(String name, List<Expr> parameters, String body) {
        String signature = parameters.stream()
                .map(leaf -> "(" + system.text(leaf) + " " + SmtSystem.sort(leaf.variable()) + ")")
                .collect(Collectors.joining(" "));
        out.append("(define-fun %s (%s) Bool %s)\n".formatted(name, signature, body));
    }

    private static String call(String name, List<Expr> leaves, Function<Expr, String> argument) {
        return leaves.isEmpty()
                ? name
                : leaves.stream().map(argument).collect(Collectors.joining(" ", "(" + name + " ", ")"));
    }
}
