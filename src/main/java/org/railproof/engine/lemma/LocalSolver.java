package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/**
 * A conflict-driven solver whose satisfiable calls are as local as its unsatisfiable ones. One assignment, the
 * background, satisfies every clause, and whatever a query leaves unassigned takes its value there. Learnt clauses
 * last for one query, which makes lemmas free to remove.
 */
final class LocalSolver implements LemmaSolver {
    private final Net net;
    private final IntPredicate backgroundOfLeaf;
    private final BooleanSupplier stop;
    private final Trail trail = new Trail();
    private final Activity activity = new Activity();
    private final Propagator propagator = new Propagator(trail, activity);
    private final Conflicts conflicts = new Conflicts(trail, activity);
    private final List<@Nullable Clause> lemmas = new ArrayList<>();
    private final List<Clause> units = new ArrayList<>();
    private final List<Clause> temporary = new ArrayList<>();
    private final IntList scratchNodes = new IntList();
    private final IntList assumed = new IntList();
    private boolean[] loaded = {};
    private int[] lastContext = {};
    private int @Nullable [] openQuestion;
    private boolean needsRestart = true;

    LocalSolver(Net net, IntPredicate backgroundOfLeaf, BooleanSupplier stop) {
        this.net = net;
        this.backgroundOfLeaf = backgroundOfLeaf;
        this.stop = stop;
        load(Net.TRUE);
        units.add(new Clause(new int[] {Net.TRUE}, Clause.NO_LEMMA));
    }

    @Override
    public void add(int lemma, int[] cube) {
        int[] literals = new int[cube.length];
        for (int i = 0; i < cube.length; i++) {
            load(cube[i]);
            literals[i] = Net.not(cube[i]);
        }
        while (lemmas.size() <= lemma) {
            lemmas.add(null);
        }
        Clause clause = new Clause(literals, lemma);
        lemmas.set(lemma, clause);
        if (literals.length == 1) {
            units.add(clause);
            endQuery();
            backtrack(0);
            assertUnit(clause);
        } else {
            attach(clause);
        }
    }

    @Override
    public void remove(int lemma) {
        Clause clause = Objects.requireNonNull(lemmas.set(lemma, null));
        backtrack(-1);
        if (clause.literals.length == 1) {
            units.remove(clause);
        } else {
            propagator.detach(clause);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The same arrays mean the same query.
    public boolean isPossible(int[] context, int[] question) {
        if (question == openQuestion && context == lastContext && trail.level() > context.length) {
            // Lemmas have been added, so whatever was ruled out stays so.
            return search(context.length + 1);
        }
        endQuery();
        openQuestion = question;
        conflicts.startQuery();
        if (context != lastContext) {
            int common = 0;
            while (common < Math.min(assumed.size(), context.length) && assumed.get(common) == context[common]) {
                common++;
            }
            backtrack(common);
            Arrays.stream(context).forEach(this::load);
            lastContext = context;
        }
        loadLasting(question);
        for (int node = net.size() - 1; net.isScratch(node); node--) {
            loadLasting(net.inputs(node));
        }
        if (needsRestart) {
            restart();
        }
        while (assumed.size() < context.length) {
            int literal = context[assumed.size()];
            trail.openLevel();
            assumed.add(literal);
            if (!assume(literal)) {
                backtrack(assumed.size() - 1);
                return false;
            }
        }
        trail.openLevel();
        for (int literal : question) {
            load(literal);
            if (!assign(literal)) {
                return false;
            }
        }
        return search(trail.level());
    }

    @Override
    public boolean holds(int literal) {
        int node = Net.node(literal);
        if (node >= loaded.length || !loaded[node]) {
            boolean value = net.isGate(node)
                    ? Arrays.stream(net.inputs(node)).allMatch(this::holds)
                    : backgroundOfLeaf.test(node);
            return value != Net.isNegated(literal);
        }
        return trail.holds(literal);
    }

    @Override
    public int departures(IntList literals) {
        int forced = 0;
        for (int i = 0; i < trail.size(); i++) {
            int literal = trail.get(i);
            if (!trail.inBackground(literal) && !net.isGate(Net.node(literal))) {
                literals.add(literal);
                forced += trail.levelOf(literal) <= assumed.size() + 1 ? 1 : 0;
            }
        }
        return forced;
    }

    @Override
    public int[] lemmasUsed() {
        return conflicts.lemmasUsed();
    }

    @Override
    public void endQuery() {
        openQuestion = null;
        backtrack(assumed.size());
        while (!scratchNodes.isEmpty()) {
            loaded[scratchNodes.pop()] = false;
        }
        temporary.forEach(propagator::detach);
        temporary.clear();
    }

    @Override
    public void close() {
        // It holds nothing but memory.
    }

    private void restart() {
        needsRestart = false;
        units.forEach(this::assertUnit);
    }

    /** The background satisfies all clauses, so the lowest level has no conflict. */
    private void assertUnit(Clause unit) {
        if (!needsRestart && !trail.isTrue(unit.literals[0])) {
            trail.assign(unit.literals[0], unit);
            propagator.propagate();
        }
    }

    private void backtrack(int level) {
        propagator.backtrack(level);
        assumed.truncate(Math.min(assumed.size(), Math.max(level, 0)));
        needsRestart |= level < 0;
    }

    /** Loading a lasting gate may undo part of the context, so it comes before the context is assumed. */
    private void loadLasting(int[] literals) {
        for (int literal : literals) {
            if (!net.isScratch(Net.node(literal))) {
                load(literal);
            }
        }
    }

    private void load(int literal) {
        int node = Net.node(literal);
        if (node >= loaded.length) {
            grow(net.size() + net.size() / 2);
        }
        if (loaded[node]) {
            return;
        }
        loaded[node] = true;
        int[] inputs = net.inputs(node);
        boolean value = net.isGate(node) || (node > 0 && backgroundOfLeaf.test(node));
        for (int input : inputs) {
            load(input);
            value &= trail.inBackground(input);
        }
        trail.setBackground(Net.literal(node, value));
        if (net.isScratch(node)) {
            scratchNodes.add(node);
        }
        if (inputs.length > 0) {
            int[] all = new int[inputs.length + 1];
            for (int i = 0; i < inputs.length; i++) {
                define(node, new int[] {Net.not(2 * node), inputs[i]});
                all[i + 1] = Net.not(inputs[i]);
            }
            all[0] = 2 * node;
            define(node, all);
        }
    }

    private void define(int gate, int[] literals) {
        Clause clause = new Clause(literals, Clause.NO_LEMMA);
        if (net.isScratch(gate)) {
            // Its consequences are drawn at the question's level, and go with it. A new gate contradicts nothing.
            temporary.add(clause);
            propagator.attach(clause);
            propagator.examine(clause);
        } else {
            attach(clause);
        }
    }

    private void grow(int nodes) {
        trail.grow(nodes);
        propagator.grow(nodes);
        activity.grow(nodes);
        loaded = Arrays.copyOf(loaded, nodes);
    }

    /** Adds a lasting clause, first going back to where one of its background literals holds. */
    private void attach(Clause clause) {
        int level = Integer.MIN_VALUE;
        for (int literal : clause.literals) {
            if (trail.inBackground(literal)) {
                level = Math.max(level, trail.isFalse(literal) ? trail.levelOf(literal) - 1 : trail.level());
            }
        }
        if (level == Integer.MIN_VALUE) {
            throw new IllegalArgumentException("a lemma fails in the background state");
        }
        backtrack(level);
        propagator.attach(clause);
    }

    private boolean assume(int literal) {
        if (!assign(literal)) {
            return false;
        }
        Clause conflict = propagator.propagate();
        if (conflict != null) {
            conflicts.explain(conflict);
        }
        return conflict == null;
    }

    private boolean assign(int literal) {
        if (trail.isFalse(literal)) {
            conflicts.explain(new Clause(new int[] {literal}, Clause.NO_LEMMA));
            return false;
        }
        if (!trail.isTrue(literal)) {
            trail.assign(literal, null);
        }
        return true;
    }

    private boolean search(int floor) {
        while (true) {
            Clause conflict = propagator.settle();
            if (conflict == null) {
                if (propagator.decision() == Propagator.NO_DECISION) {
                    return true;
                }
                trail.openLevel();
                trail.assign(propagator.decision(), null);
            } else if (trail.level() == floor) {
                conflicts.explain(conflict);
                return false;
            } else if (stop.getAsBoolean()) {
                throw new CancellationException();
            } else {
                learn(conflict, floor);
            }
        }
    }

    /** Learns a clause from a conflict, and goes back to where it applies. */
    private void learn(Clause conflict, int floor) {
        Clause learnt = conflicts.resolve(conflict);
        int level = floor;
        for (int i = 1; i < learnt.literals.length; i++) {
            level = Math.max(level, trail.levelOf(learnt.literals[i]));
        }
        propagator.backtrack(level);
        trail.assign(learnt.literals[0], learnt);
        if (learnt.literals.length > 1) {
            propagator.attach(learnt);
            temporary.add(learnt);
        }
    }
}
