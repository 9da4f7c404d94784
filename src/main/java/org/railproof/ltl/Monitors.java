package org.railproof.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.railproof.ltl.Automaton.Edge;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** Turns an LTL formula into a claim, with the least machinery that it needs. No monitor ever blocks a rule. */
public final class Monitors {
    private final ModelBuilder model;
    private final String name;
    private final Automaton violations;

    private Monitors(ModelBuilder model, String name, Automaton violations) {
        this.model = model;
        this.name = name;
        this.violations = violations;
    }

    /**
     * The claim that every run satisfies the formula. Call it after all rules are added.
     *
     * @param name the property's name, which its monitors are named after
     * @throws FormulaTooLarge if the formula's automaton is too large
     */
    public static Claim claim(ModelBuilder model, String name, Formula formula) {
        Formula negation = Formula.not(formula);
        return PlainLoops.claim(negation).orElseGet(() -> {
            Monitors monitors = new Monitors(model, name, new Automaton(negation));
            return monitors.violations.acceptsByPrefix() ? monitors.safety() : monitors.liveness();
        });
    }

    private Claim safety() {
        List<Edge> edges = violations.edges().stream()
                .filter(edge -> !violations.isDone(edge.from()))
                .toList();
        List<Edge> last = where(edges, edge -> violations.isDone(edge.to()));
        if (last.equals(edges)) {
            return new Claim.Initially(Exprs.not(anyOf(last, Edge::condition)));
        }
        boolean startsAnew = edges.stream().anyMatch(Monitors::waitsAtStart);
        List<Edge> first = where(edges, edge -> starts(edge) && edge.to() != Automaton.START);
        if (startsAnew
                && edges.stream().allMatch(edge -> waitsAtStart(edge) || first.contains(edge) != last.contains(edge))) {
            return new Claim.EveryStep(Exprs.not(anyOf(
                    first,
                    edge -> Exprs.and(
                            edge.condition(),
                            Terms.next(anyOf(where(last, second -> second.from() == edge.to()), Edge::condition))))));
        }
        // One bit for each state follows all the automaton's runs at once, so nothing has to be guessed.
        Map<Integer, Variable> bits = new LinkedHashMap<>();
        for (Edge edge : where(edges, edge -> !startsAnew || !starts(edge))) {
            bits.computeIfAbsent(edge.from(), state -> monitor(Type.bool(), state == Automaton.START ? 1 : 0));
        }
        Function<Edge, Expr> taken = edge -> {
            Variable bit = bits.get(edge.from());
            return Exprs.and(bit == null ? Exprs.TRUE : bit.now(), edge.condition());
        };
        bits.forEach((state, bit) -> model.watchEveryStep(bit, anyOf(where(edges, edge -> edge.to() == state), taken)));
        return new Claim.Invariant(Exprs.not(anyOf(last, taken)));
    }

    /** The monitor holds the number of the edge last taken: 0 at first, and one past the last after a wrong guess. */
    private Claim liveness() {
        List<Edge> edges = violations.edges();
        int lost = edges.size() + 1;
        Variable monitor = monitor(new Type.Range(0, lost), 0);
        Map<Edge, Integer> numbers = new HashMap<>();
        Map<Integer, List<Edge>> choices = new LinkedHashMap<>();
        for (Edge edge : edges) {
            numbers.put(edge, numbers.size() + 1);
            choices.computeIfAbsent(edge.from(), state -> new ArrayList<>()).add(edge);
        }
        ToIntFunction<Edge> number = edge -> Objects.requireNonNull(numbers.get(edge));
        Function<Edge, Expr> took = edge -> monitor.is(number.applyAsInt(edge));
        Expr next = Exprs.number(lost);
        for (Map.Entry<Integer, List<Edge>> choice : choices.entrySet()) {
            int state = choice.getKey();
            Expr here = Exprs.or(
                    anyOf(where(edges, edge -> edge.to() == state), took),
                    state == Automaton.START ? monitor.is(0) : Exprs.FALSE);
            next = Exprs.ite(here, guess(choice.getValue(), number, lost), next);
        }
        model.watchEveryStep(monitor, next);
        List<Edge> loops = where(edges, violations::canRecur);
        return new Claim.NoLoop(
                anyOf(loops, took),
                loops.stream()
                        .flatMap(edge -> edge.postponed().stream())
                        .distinct()
                        .map(until ->
                                anyOf(where(loops, edge -> !edge.postponed().contains(until)), took))
                        .toList());
    }

    private Expr guess(List<Edge> edges, ToIntFunction<Edge> number, int lost) {
        if (edges.size() == 1) {
            Edge edge = edges.get(0);
            return Exprs.ite(edge.condition(), Exprs.number(number.applyAsInt(edge)), Exprs.number(lost));
        }
        int bit = Integer.numberOfTrailingZeros(Integer.highestOneBit(edges.size() - 1));
        return Exprs.ite(
                guessBit(bit).now(),
                guess(edges.subList(1 << bit, edges.size()), number, lost),
                guess(edges.subList(0, 1 << bit), number, lost));
    }

    /** Each property is judged under all guesses by itself, so all properties can share the same few inputs. */
    private Variable guessBit(int bit) {
        Variable input = new Variable("$ltl guess " + bit, Type.bool(), Variable.Role.INPUT);
        return model.hasVariable(input.name()) ? input : model.declare(input);
    }

    private Variable monitor(Type type, int initial) {
        int count = 1;
        while (model.hasVariable("$" + name + "_" + count)) {
            count++;
        }
        return model.monitor("$" + name + "_" + count, type, initial);
    }

    private static boolean starts(Edge edge) {
        return edge.from() == Automaton.START;
    }

    private static boolean waitsAtStart(Edge edge) {
        return starts(edge) && edge.to() == Automaton.START && edge.condition().isTrue();
    }

    private static List<Edge> where(List<Edge> edges, Predicate<Edge> test) {
        return edges.stream().filter(test).toList();
    }

    private static Expr anyOf(List<Edge> edges, Function<Edge, Expr> formula) {
        return Exprs.or(edges.stream().map(formula).toList());
    }
}
