package org.railproof.engine.lemma;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Machine.Move;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.solver.IntList;

/** Looks at the state that a solver has just found, and says why it is unreachable, or where it was reached. */
final class Diagnosis {
    /** A guard with more gates than this is about the whole system, and is read only near the query. */
    private static final int MOST_GUARD_GATES = 32;

    private static final int FIRST_CHOICES = 8;
    private static final int MOST_NEIGHBOURS = 8;
    private static final float BYSTANDER_COST = 0.2f;
    private static final float NEIGHBOUR_COST = 0.4f;
    private static final float GROUP_COST = 1.1f;

    private final Machine machine;
    private final Samples samples;
    private final LemmaSolver solver;
    private final Neighbours neighbours;
    private final Costs costs;
    private final Groups groups;
    private final Lapses lapses;
    private final Lifter lifter;
    private final Lifter lapseLifter;
    private final Generaliser generaliser;
    private final boolean[] isWide;
    private final Pool pool = new Pool();
    private final IntList departures = new IntList();
    private final Map<Lapses.Lapse, int[]> offered = new LinkedHashMap<>();
    private int forced;

    Diagnosis(Machine machine, Samples samples, LemmaSolver solver, Neighbours neighbours, Conjectures conjectures) {
        this.machine = machine;
        this.samples = samples;
        this.solver = solver;
        this.neighbours = neighbours;
        costs = new Costs(machine, samples.history());
        groups = new Groups(machine, samples.history());
        lifter = new Lifter(machine, costs);
        lapseLifter = new Lifter(machine, costs);
        generaliser = new Generaliser(samples, conjectures::isShunned);
        lapses = conjectures.lapses();
        isWide = new boolean[machine.moves().size() + 1];
        for (Move move : machine.moves()) {
            isWide[move.index()] = Arrays.stream(move.guard())
                            .filter(literal -> machine.net().isGate(Net.node(literal)))
                            .count()
                    > MOST_GUARD_GATES;
        }
    }

    /** Starts on the solver's answer to a query about a move. */
    void examine(Move move, int[] question) {
        departures.clear();
        forced = solver.departures(departures);
        lifter.start(solver::holds);
        if (!isWide[move.index()]) {
            lifter.justify(move.guard());
        }
        lifter.justify(question);
        if (isWide[move.index()]) {
            lifter.justifyNear(move, departuresAmong(lifter.stateLiterals()));
        }
    }

    /** A small cube that holds in the state, and that the samples give good reason to think unreachable. */
    Optional<int[]> confidentCube() {
        fillPool(false);
        return generaliser.confident(pool).map(this::charged);
    }

    /** A sample from which the move does what it does from the solver's state. */
    Optional<Sighting> sample(Move move) {
        Optional<Sighting> sighting = samples.find(lifter.stateLiterals());
        if (sighting.isPresent() && isWide[move.index()]) {
            lifter.justifyNear(move, departures.toArray());
            sighting = samples.find(lifter.stateLiterals());
        }
        if (sighting.isPresent() && isWide[move.index()]) {
            lifter.justify(move.guard());
            sighting = samples.find(lifter.stateLiterals());
        }
        return sighting;
    }

    /** The inputs under which the move does so. */
    int[] inputs() {
        return lifter.inputLiterals();
    }

    /** Some unseen cube that holds in the state. There is one if there is no {@link #sample}. */
    int[] anyCube() {
        fillPool(true);
        return charged(generaliser.any(pool).orElseThrow());
    }

    private int[] departuresAmong(int[] literals) {
        return Arrays.stream(literals)
                .filter(literal -> machine.initialValue(Net.node(literal)) == Net.isNegated(literal))
                .toArray();
    }

    private void fillPool(boolean whole) {
        int[] cube = lifter.stateLiterals();
        int[] own = departuresAmong(cube);
        int[] all = departures.toArray();
        int middle = Math.min(all.length, forced + FIRST_CHOICES);
        pool.clear();
        groups.startOffering();
        addLiterals(cube, 0);
        addLiterals(Arrays.copyOf(all, forced), BYSTANDER_COST);
        addGroups(cube, own);
        addLapses(own);
        pool.closeRing();
        addLiterals(Arrays.copyOf(all, middle), BYSTANDER_COST);
        addGroups(new int[0], Arrays.copyOf(all, middle));
        for (int departure : own) {
            int[] near = neighbours.of(Net.node(departure));
            if (near.length <= MOST_NEIGHBOURS) {
                addLiterals(
                        Arrays.stream(near)
                                .map(node -> Net.literal(node, solver.holds(2 * node)))
                                .toArray(),
                        NEIGHBOUR_COST);
            }
        }
        pool.closeRing();
        if (whole) {
            addLiterals(all, BYSTANDER_COST);
        }
    }

    private void addLiterals(int[] literals, float surcharge) {
        for (int literal : literals) {
            if (!machine.isInput(Net.node(literal))) {
                pool.addLiteral(literal, costs.of(literal) + surcharge);
            }
        }
    }

    private void addLapses(int[] own) {
        offered.clear();
        for (Lapses.Lapse lapse : lapses.shownBy(own, solver::holds)) {
            lapseLifter.start(solver::holds);
            lapseLifter.justify(lapse.cube);
            int[] term = lapseLifter.stateLiterals();
            offered.put(lapse, term);
            pool.addGroup(term, GROUP_COST);
        }
    }

    /** Counts the use of each lapse that is part of the guess, whose literals are sorted. */
    private int[] charged(int[] guess) {
        offered.forEach((lapse, term) -> {
            if (Arrays.stream(term).allMatch(literal -> Arrays.binarySearch(guess, literal) >= 0)) {
                lapse.uses++;
            }
        });
        return guess;
    }

    private void addGroups(int[] containing, int[] switching) {
        groups.relevant(containing, switching, solver::holds).forEach(group -> pool.addGroup(group, GROUP_COST));
    }
}
