package org.railproof.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.ltl.Formula.always;
import static org.railproof.ltl.Formula.and;
import static org.railproof.ltl.Formula.atom;
import static org.railproof.ltl.Formula.eventually;
import static org.railproof.ltl.Formula.implies;
import static org.railproof.ltl.Formula.next;
import static org.railproof.ltl.Formula.not;
import static org.railproof.ltl.Formula.or;
import static org.railproof.ltl.Formula.until;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class MonitorsTest {
    private static final Variable AT = new Variable("at", new Type.Range(0, 5), Variable.Role.STATE);
    private static final List<Variable> LETTERS = Stream.of("p", "q", "r")
            .map(name -> new Variable(name, Type.bool(), Variable.Role.STATE))
            .toList();
    private static final Formula P = atom(LETTERS.get(0).now());
    private static final Formula Q = atom(LETTERS.get(1).now());
    private static final Formula R = atom(LETTERS.get(2).now());

    /** An infinite word: after the last letter it goes on at {@code loop}. A letter has one bit for each variable. */
    private record Lasso(List<Integer> letters, int loop) {
        int after(int at) {
            return at + 1 < letters.size() ? at + 1 : loop;
        }

        ModelBuilder system() {
            ModelBuilder model = new ModelBuilder("lasso");
            model.declare(AT, 0);
            IntStream.range(0, 3).forEach(bit -> model.declare(LETTERS.get(bit), (letters.get(0) >> bit) & 1));
            for (int at = 0; at < letters.size(); at++) {
                Map<Variable, Expr> effects = new LinkedHashMap<>(Map.of(AT, Exprs.number(after(at))));
                for (int bit = 0; bit < 3; bit++) {
                    effects.put(LETTERS.get(bit), Exprs.bool(((letters.get(after(at)) >> bit) & 1) == 1));
                }
                model.rule(new Rule("from" + at, Rule.Kind.EVENT, "", AT.is(at), effects));
            }
            return model;
        }

        boolean holdsUntil(IntPredicate meanwhile, IntPredicate goal, int start) {
            int at = start;
            for (int step = 0; step < letters.size() && !goal.test(at) && meanwhile.test(at); step++) {
                at = after(at);
            }
            return goal.test(at);
        }
    }

    /** A formula, with its meaning at each place of one lasso worked out directly. */
    private record Sample(Formula formula, IntPredicate holds) {}

    private static Sample sample(Random random, Lasso lasso, int depth) {
        if (depth == 0) {
            int bit = random.nextInt(3);
            return new Sample(atom(LETTERS.get(bit).now()), at -> ((lasso.letters.get(at) >> bit) & 1) == 1);
        }
        Sample a = sample(random, lasso, depth - 1);
        Sample b = sample(random, lasso, random.nextInt(depth));
        return switch (random.nextInt(8)) {
            case 0 -> new Sample(not(a.formula), a.holds.negate());
            case 1 -> new Sample(and(a.formula, b.formula), a.holds.and(b.holds));
            case 2 -> new Sample(or(a.formula, b.formula), a.holds.or(b.holds));
            case 3 -> new Sample(implies(b.formula, a.formula), b.holds.negate().or(a.holds));
            case 4 -> new Sample(next(a.formula), at -> a.holds.test(lasso.after(at)));
            case 5 -> new Sample(eventually(a.formula), at -> lasso.holdsUntil(any -> true, a.holds, at));
            case 6 -> new Sample(always(a.formula), at -> !lasso.holdsUntil(any -> true, a.holds.negate(), at));
            default -> new Sample(until(a.formula, b.formula), at -> lasso.holdsUntil(a.holds, b.holds, at));
        };
    }

    @Test
    void theTranslationAgreesWithDirectEvaluationOnRandomLassos() {
        Random random = new Random(1);
        Set<Class<?>> kinds = new HashSet<>();
        for (int round = 0; round < 2500; round++) {
            int length = 1 + random.nextInt(6);
            Lasso lasso = new Lasso(random.ints(length, 0, 8).boxed().toList(), random.nextInt(length));
            Sample sample = sample(random, lasso, 1 + random.nextInt(5));
            ModelBuilder builder = lasso.system();
            Claim claim = Monitors.claim(builder, "f", sample.formula);
            kinds.add(claim.getClass());
            assertThat(new Graph(builder.build()).satisfies(claim))
                    .as("%s on %s", sample.formula, lasso)
                    .isEqualTo(sample.holds.test(0));
        }
        assertThat(kinds).hasSize(4);
    }

    @Test
    void commonFormulasNeedNoMonitor() {
        ModelBuilder model = new Lasso(List.of(0), 0).system();
        assertThat(Monitors.claim(model, "a", P)).isInstanceOf(Claim.Initially.class);
        assertThat(Monitors.claim(model, "b", always(P)))
                .isEqualTo(new Claim.Invariant(LETTERS.get(0).now()));
        assertThat(Monitors.claim(model, "c", always(implies(P, next(Q))))).isInstanceOf(Claim.EveryStep.class);
        assertThat(Monitors.claim(model, "d", implies(always(eventually(P)), always(eventually(Q)))))
                .isInstanceOf(Claim.NoLoop.class);
        assertThat(model.build().variables()).hasSize(4);
    }

    @Test
    void thePublishedFormOfRouteReleaseBecomesAnInvariantWithoutGuesses() {
        Formula sequence = until(not(P), and(and(not(P), Q), next(until(not(P), and(not(P), R)))));
        Formula release = always(implies(and(P, next(and(not(P), eventually(P)))), next(sequence)));
        ModelBuilder model = new Lasso(List.of(0), 0).system();
        assertThat(Monitors.claim(model, "release", release)).isInstanceOf(Claim.Invariant.class);
        assertThat(model.build().inputs()).isEmpty();
    }

    @Test
    void aFormulaWithAHugeAutomatonIsRefused() {
        Formula formula = P;
        for (int i = 0; i < 12; i++) {
            formula = next(formula);
        }
        Formula remembering = eventually(and(Q, formula));
        assertThatThrownBy(() -> Monitors.claim(new Lasso(List.of(0), 0).system(), "f", remembering))
                .isInstanceOf(FormulaTooLarge.class);
    }

    /** All the states and steps of a small model with Boolean inputs. */
    private static final class Graph {
        private final Interpreter interpreter;
        private final State initial;
        private final Map<State, Set<State>> successors = new HashMap<>();

        Graph(Model model) {
            interpreter = new Interpreter(model);
            initial = model.initialState().orElseThrow();
            reach(initial, state -> successors.computeIfAbsent(state, key -> steps(model, key)));
        }

        private Set<State> steps(Model model, State state) {
            Set<State> found = new HashSet<>();
            for (int guess = 0; guess < 1 << model.inputs().size(); guess++) {
                Map<Variable, Integer> inputs = new HashMap<>();
                for (Variable input : model.inputs()) {
                    inputs.put(input, (guess >> inputs.size()) & 1);
                }
                found.add(interpreter.fire(model.rules().get(state.get(AT)), state.with(inputs)));
            }
            return found;
        }

        private static Set<State> reach(State start, Function<State, Set<State>> steps) {
            Set<State> seen = new HashSet<>();
            Deque<State> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty()) {
                steps.apply(pending.pop()).stream().filter(seen::add).forEach(pending::add);
            }
            return seen;
        }

        boolean satisfies(Claim claim) {
            Expr formula = claim.formulas().get(0);
            if (claim instanceof Claim.Initially) {
                return interpreter.holds(formula, initial);
            }
            if (claim instanceof Claim.NoLoop loop) {
                return !hasLoop(loop);
            }
            return successors.entrySet().stream()
                    .allMatch(from ->
                            from.getValue().stream().allMatch(to -> interpreter.holds(formula, from.getKey(), to)));
        }

        private boolean hasLoop(Claim.NoLoop loop) {
            Map<State, Set<State>> reachable = new HashMap<>();
            for (State state : successors.keySet()) {
                reachable.put(
                        state,
                        reach(
                                state,
                                from -> interpreter.holds(loop.trapped(), from) ? successors.get(from) : Set.of()));
            }
            return reachable.keySet().stream()
                    .filter(state -> reachable.get(state).contains(state))
                    .anyMatch(state -> loop.recurring().stream()
                            .allMatch(wanted -> reachable.get(state).stream()
                                    .anyMatch(other -> interpreter.holds(wanted, other)
                                            && reachable.get(other).contains(state))));
        }
    }
}
