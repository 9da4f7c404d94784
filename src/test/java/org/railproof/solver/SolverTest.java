package org.railproof.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.railproof.solver.Circuit.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract of {@link Solver}, for every solver. */
class SolverTest {
    private static final int INPUTS = 9;

    private final Circuit circuit = new Circuit();
    private final int x = circuit.input();
    private final int y = circuit.input();

    private Solver open(SolverKind kind, BooleanSupplier stop) {
        assumeTrue(kind.problem().isEmpty(), () -> kind.problem().orElseThrow());
        return kind.open(circuit, stop);
    }

    @ParameterizedTest
    @EnumSource
    void oppositeAssumptionsAreBothInTheCore(SolverKind kind) {
        try (Solver solver = open(kind, () -> false)) {
            assertThat(solver.solve(y, x, not(x))).isFalse();
            assertThat(solver.isInCore(x) && solver.isInCore(not(x))).isTrue();
            assertThat(solver.solve(x, x, Circuit.TRUE)).isTrue();
            assertThat(solver.solve(x, Circuit.FALSE)).isFalse();
            assertThat(solver.isInCore(Circuit.FALSE)).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aContradictionIsForGood(SolverKind kind) {
        try (Solver solver = open(kind, () -> false)) {
            solver.add(x);
            solver.add(not(x));
            assertThat(solver.solve()).isFalse();
            solver.add(y);
            assertThat(solver.solve(y)).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTemporaryClauseBindsOneCall(SolverKind kind) {
        try (Solver solver = open(kind, () -> false)) {
            for (int round = 0; round < 200; round++) {
                assertThat(solver.solveWith(new int[0], new int[0])).isFalse();
                assertThat(solver.solveWith(new int[] {x, y}, new int[] {not(x)}))
                        .isTrue();
                assertThat(solver.value(y)).isTrue();
            }
            assertThat(solver.solve(not(x), not(y))).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void refutesThePigeonholePrinciple(SolverKind kind) {
        try (Solver solver = open(kind, () -> false)) {
            int[] lastPigeon = seatAllButOnePigeon(solver, 8);
            assertThat(solver.solveWith(lastPigeon, new int[0])).isFalse();
            assertThat(solver.solve()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsInTheMiddleOfAHardCall(SolverKind kind) {
        AtomicInteger polls = new AtomicInteger();
        try (Solver solver = open(kind, () -> polls.incrementAndGet() > 4)) {
            assertThatThrownBy(() -> solver.solveWith(seatAllButOnePigeon(solver, 16), new int[0]))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private int[] seatAllButOnePigeon(Solver solver, int holes) {
        int[][] sits = new int[holes + 1][holes];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            for (int hole = 0; hole < holes; hole++) {
                sits[pigeon][hole] = circuit.input();
                for (int other = 0; other < pigeon; other++) {
                    solver.add(not(sits[pigeon][hole]), not(sits[other][hole]));
                }
            }
        }
        Arrays.stream(sits, 0, holes).forEach(solver::add);
        return sits[holes];
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTruthTablesOnRandomCircuits(SolverKind kind) {
        assumeTrue(kind.problem().isEmpty());
        for (int seed = 0; seed < (kind == SolverKind.Z3 ? 15 : 300); seed++) {
            new RandomSession(seed).run(kind);
        }
    }

    /** Grows a circuit between queries, and keeps each literal's truth table beside it. */
    private static final class RandomSession {
        private static final int ROWS = 1 << INPUTS;

        private final Random random;
        private final Circuit circuit = new Circuit();
        private final List<Signal> signals = new ArrayList<>(List.of(new Signal(Circuit.FALSE, new BitSet())));
        private final BitSet allowed = all(List.of());

        private record Signal(int literal, BitSet rows) {
            Signal negated() {
                BitSet others = (BitSet) rows.clone();
                others.flip(0, ROWS);
                return new Signal(not(literal), others);
            }
        }

        RandomSession(int seed) {
            random = new Random(seed);
            for (int input = 0; input < INPUTS; input++) {
                int bit = 1 << input;
                BitSet rows = new BitSet();
                IntStream.range(0, ROWS).filter(row -> (row & bit) != 0).forEach(rows::set);
                signals.add(new Signal(circuit.input(), rows));
            }
        }

        void run(SolverKind kind) {
            try (Solver solver = kind.open(circuit, () -> false)) {
                for (int round = 0; round < 60; round++) {
                    addGate();
                    if (random.nextInt(3) == 0) {
                        List<Signal> clause = pick(random.nextInt(12) == 0 ? 1 : 3);
                        solver.add(literals(clause));
                        allowed.and(any(clause));
                    }
                    query(solver);
                }
            }
        }

        private void addGate() {
            List<Signal> parts = pick(3);
            int[] literals = literals(parts);
            if (random.nextBoolean()) {
                signals.add(new Signal(circuit.and(literals), all(parts)));
            } else {
                BitSet rows = all(parts.subList(0, 2));
                rows.or(all(List.of(parts.get(0).negated(), parts.get(2))));
                signals.add(new Signal(circuit.ite(literals[0], literals[1], literals[2]), rows));
            }
        }

        private void query(Solver solver) {
            List<Signal> assumptions = pick(random.nextInt(5));
            List<Signal> clause = pick(random.nextInt(4));
            BitSet rows = (BitSet) allowed.clone();
            boolean satisfiable;
            if (clause.isEmpty()) {
                satisfiable = solver.solve(literals(assumptions));
            } else {
                satisfiable = solver.solveWith(literals(clause), literals(assumptions));
                rows.and(any(clause));
            }
            if (satisfiable) {
                rows.and(all(assumptions));
                signals.forEach(
                        signal -> rows.and((solver.value(signal.literal()) ? signal : signal.negated()).rows()));
                assertThat(rows.cardinality())
                        .as("rows that match the solution")
                        .isOne();
            } else {
                rows.and(all(assumptions.stream()
                        .filter(signal -> solver.isInCore(signal.literal()))
                        .toList()));
                assertThat(rows.cardinality()).as("rows that satisfy the core").isZero();
            }
        }

        private List<Signal> pick(int count) {
            return random.ints(count, 0, signals.size())
                    .mapToObj(signals::get)
                    .map(signal -> random.nextBoolean() ? signal : signal.negated())
                    .toList();
        }

        private static int[] literals(List<Signal> chosen) {
            return chosen.stream().mapToInt(Signal::literal).toArray();
        }

        private static BitSet all(List<Signal> chosen) {
            BitSet rows = new BitSet();
            rows.set(0, ROWS);
            chosen.forEach(signal -> rows.and(signal.rows()));
            return rows;
        }

        private static BitSet any(List<Signal> chosen) {
            BitSet rows = new BitSet();
            chosen.forEach(signal -> rows.or(signal.rows()));
            return rows;
        }
    }
}
