package org.railproof.engine.lemma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.model.Expr;

/**
 * Keeps account of the conjectures, of their open obligations, and of who leans on whom. Withdrawing a conjecture
 * reopens whatever it helped to discharge, so a false guess never ends up under a proof.
 */
final class Ledger {
    private final Machine machine;
    private final Net net;
    private final LemmaSolver solver;
    private final List<Conjecture> conjectures = new ArrayList<>();
    private final List<List<Obligation>> openByMove = new ArrayList<>();
    private final Deque<Integer> busyMoves = new ArrayDeque<>();
    private final Queue<Obligation> postponed = new PriorityQueue<>(
            Comparator.comparingInt((Obligation o) -> o.owner.depth).thenComparingInt(o -> o.owner.id));
    private final Marks seen = new Marks();
    private int currentMove;

    Ledger(Machine machine, LemmaSolver solver) {
        this.machine = machine;
        this.solver = solver;
        net = machine.net();
        for (int move = 0; move <= machine.moves().size(); move++) {
            openByMove.add(new ArrayList<>(0));
        }
    }

    List<Conjecture> all() {
        return conjectures;
    }

    Conjecture add(int[] cube, Scope scope, @Nullable Expr formula) {
        Conjecture conjecture = new Conjecture(conjectures.size(), cube, scope, formula);
        conjectures.add(conjecture);
        return conjecture;
    }

    void assume(Conjecture conjecture) {
        solver.add(conjecture.id, conjecture.cube);
    }

    /** Opens the conjecture's obligations: one for each rule that can make its cube true. */
    void activate(Conjecture conjecture) {
        if (conjecture.status != Status.DORMANT) {
            return;
        }
        conjecture.status = Status.ACTIVE;
        for (int move : threats(conjecture)) {
            Obligation obligation = new Obligation(
                    conjecture, move < machine.moves().size() ? machine.moves().get(move) : machine.standstill());
            conjecture.obligations.add(obligation);
            enqueue(obligation);
        }
    }

    private int[] threats(Conjecture conjecture) {
        int moves = machine.moves().size();
        if (conjecture.scope == Scope.CONSEQUENCE) {
            return new int[] {moves};
        }
        if (conjecture.scope == Scope.STEP && !failsWhenNothingChanges(conjecture.cube)) {
            return IntStream.range(0, moves).toArray();
        }
        seen.clear();
        IntStream.Builder found = IntStream.builder();
        for (int cause : net.causes(conjecture.cube)) {
            int node = conjecture.scope == Scope.STEP ? machine.variableOfNext(Net.node(cause)) : Net.node(cause);
            for (int move : machine.raisers(Net.literal(node, !Net.isNegated(cause)))) {
                if (seen.add(move)) {
                    found.add(move);
                }
            }
        }
        return found.build().toArray();
    }

    /** Whether, read in a single state, one part of a step's cube plainly contradicts the others. */
    private boolean failsWhenNothingChanges(int[] stepCube) {
        net.openScratch();
        IntUnaryOperator unchanged = leaf -> 2 * (machine.isVariable(leaf) ? leaf : machine.variableOfNext(leaf));
        int[] still = Arrays.stream(stepCube)
                .map(literal -> net.substitute(new int[] {literal}, unchanged))
                .toArray();
        seen.clear();
        Arrays.stream(still)
                .flatMap(literal -> Arrays.stream(net.conjuncts(literal)))
                .forEach(seen::add);
        boolean fails = Arrays.stream(still)
                .anyMatch(literal ->
                        Arrays.stream(net.conjuncts(Net.not(literal))).allMatch(seen::contains));
        net.closeScratch();
        return fails;
    }

    void enqueue(Obligation obligation) {
        List<Obligation> open = openByMove.get(obligation.move.index());
        if (open.isEmpty()) {
            busyMoves.addLast(obligation.move.index());
        }
        open.add(obligation);
    }

    /** The next open obligation, staying with one rule while it has any, since the solver keeps its guard. */
    @Nullable
    Obligation next() {
        while (true) {
            List<Obligation> open = openByMove.get(currentMove);
            while (!open.isEmpty()) {
                Obligation obligation = open.remove(open.size() - 1);
                if (obligation.owner.status == Status.ACTIVE) {
                    return obligation;
                }
            }
            if (busyMoves.isEmpty()) {
                Obligation hard = postponed.poll();
                if (hard == null || hard.owner.status == Status.ACTIVE) {
                    return hard;
                }
                continue;
            }
            currentMove = busyMoves.removeFirst();
        }
    }

    /** Puts an obligation off until all others are done, by when a better lemma may have settled it. */
    void postpone(Obligation obligation) {
        obligation.postponed = true;
        postponed.add(obligation);
    }

    void discharge(Obligation obligation, int[] support) {
        obligation.support = support;
        for (int id : support) {
            Conjecture helper = conjectures.get(id);
            if (helper != obligation.owner && helper.status != Status.PROVED) {
                helper.users.add(obligation);
                helper.liveUsers++;
                if (helper.status == Status.DORMANT) {
                    helper.depth = obligation.owner.depth + 1;
                    helper.parent = obligation.owner;
                }
                activate(helper);
            }
        }
    }

    /** Withdraws a conjecture, and with it the learnt ones that nothing else needs. */
    void withdraw(Conjecture refuted) {
        Deque<Conjecture> doomed = new ArrayDeque<>(List.of(refuted));
        List<Conjecture> released = new ArrayList<>();
        while (!doomed.isEmpty()) {
            Conjecture conjecture = doomed.pop();
            if (conjecture.status == Status.WITHDRAWN) {
                continue;
            }
            conjecture.status = Status.WITHDRAWN;
            if (conjecture.scope == Scope.STATE) {
                solver.remove(conjecture.id);
            }
            conjecture.users.forEach(user -> reopenIfLeaning(user, conjecture));
            conjecture.users.clear();
            conjecture.obligations.forEach(obligation -> release(obligation, released));
            conjecture.obligations.clear();
            released.stream().filter(Ledger::isOrphan).forEach(doomed::push);
            released.clear();
        }
    }

    /**
     * Withdraws a learnt conjecture, with all that lean on it, if no given one does however indirectly. Counting users
     * cannot tell, as the offspring of a false guess lean on each other.
     */
    void withdrawIfUnneeded(Conjecture conjecture) {
        seen.clear();
        seen.add(conjecture.id);
        List<Conjecture> leaning = new ArrayList<>(List.of(conjecture));
        for (int i = 0; i < leaning.size(); i++) {
            Conjecture helper = leaning.get(i);
            if (helper.formula != null) {
                return;
            }
            for (Obligation user : helper.users) {
                if (!seen.contains(user.owner.id) && leansOn(user, helper)) {
                    seen.add(user.owner.id);
                    leaning.add(user.owner);
                }
            }
        }
        leaning.forEach(this::withdraw);
    }

    private static boolean isOrphan(Conjecture conjecture) {
        return conjecture.liveUsers == 0
                && conjecture.formula == null
                && !conjecture.pinned
                && conjecture.status == Status.ACTIVE;
    }

    private void reopenIfLeaning(Obligation user, Conjecture helper) {
        if (user.owner.status == Status.ACTIVE && leansOn(user, helper)) {
            // Its other helpers stay: it will most likely need them again.
            release(user, new ArrayList<>());
            enqueue(user);
        }
    }

    private static boolean leansOn(Obligation user, Conjecture helper) {
        return user.support != null && Arrays.stream(user.support).anyMatch(id -> id == helper.id);
    }

    private void release(Obligation obligation, List<Conjecture> released) {
        for (int id : Objects.requireNonNullElse(obligation.support, new int[0])) {
            Conjecture helper = conjectures.get(id);
            if (helper != obligation.owner) {
                helper.liveUsers--;
                released.add(helper);
            }
        }
        obligation.support = null;
    }

    /** The active conjectures that have an open obligation or lean, however indirectly, on one that has. */
    Marks unsettled() {
        Marks unsettled = new Marks();
        Deque<Conjecture> pending = new ArrayDeque<>();
        for (Conjecture conjecture : conjectures) {
            if (conjecture.status == Status.ACTIVE
                    && conjecture.obligations.stream().anyMatch(obligation -> obligation.support == null)) {
                unsettled.add(conjecture.id);
                pending.push(conjecture);
            }
        }
        while (!pending.isEmpty()) {
            Conjecture helper = pending.pop();
            for (Obligation user : helper.users) {
                if (!unsettled.contains(user.owner.id) && leansOn(user, helper)) {
                    unsettled.add(user.owner.id);
                    pending.push(user.owner);
                }
            }
        }
        return unsettled;
    }

    /** Marks settled conjectures as proved, with all that they lean on, and returns those that are newly so. */
    List<Conjecture> prove(List<Conjecture> settled) {
        List<Conjecture> proved = new ArrayList<>();
        Deque<Conjecture> pending = new ArrayDeque<>(settled);
        while (!pending.isEmpty()) {
            Conjecture conjecture = pending.pop();
            if (conjecture.status == Status.ACTIVE) {
                conjecture.status = Status.PROVED;
                proved.add(conjecture);
                for (Obligation obligation : conjecture.obligations) {
                    Arrays.stream(Objects.requireNonNull(obligation.support))
                            .forEach(id -> pending.push(conjectures.get(id)));
                }
                conjecture.obligations.clear();
                conjecture.users.clear();
            }
        }
        return proved;
    }
}
