package org.railproof.solver;

import com.microsoft.z3.Native;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;

/** Z3 through JavaSMT. It is given gates as SMT terms, and makes its own clauses of them. */
final class Z3Solver implements Solver {
    private static final int POLL_MILLIS = 50;

    private final Circuit circuit;
    private final BooleanSupplier stop;
    private final ShutdownManager shutdown = ShutdownManager.create();
    private final SolverContext context;
    private final BooleanFormulaManager booleans;
    private final ProverEnvironment prover;
    private final GateLoader loader;
    private final Valuation solution;
    private final Future<?> watcher;
    private final Map<Integer, BooleanFormula> terms = new HashMap<>();
    /** Z3 reports a core in constants, so each assumed literal gets one that implies it. */
    private final Map<Integer, BooleanFormula> switches = new HashMap<>();

    private final BitSet core = new BitSet();
    private Optional<BooleanFormula> spentSwitch = Optional.empty();
    private @Nullable Evaluator model;
    private int constants;
    private boolean closed;

    /** Loaded only when Z3 is first asked for. */
    private static final class Library {
        private static final Optional<String> PROBLEM = load();
        private static final ScheduledThreadPoolExecutor WATCHERS = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "stop Z3");
            thread.setDaemon(true);
            return thread;
        });

        private static Optional<String> load() {
            try {
                newContext(ShutdownManager.create()).close();
                return Optional.empty();
            } catch (LinkageError | RuntimeException failure) {
                return Optional.of(String.valueOf(failure.getCause() == null ? failure : failure.getCause()));
            }
        }
    }

    static Optional<String> problem() {
        return Library.PROBLEM;
    }

    Z3Solver(Circuit circuit, BooleanSupplier stop) {
        this.circuit = circuit;
        this.stop = stop;
        context = newContext(shutdown);
        booleans = context.getFormulaManager().getBooleanFormulaManager();
        prover = context.newProverEnvironment(
                ProverOptions.GENERATE_MODELS, ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS);
        leaveCtrlCAlone();
        loader = new GateLoader(circuit, node -> terms.put(2 * node, define(node)));
        solution = new Valuation(circuit);
        watcher = Library.WATCHERS.scheduleWithFixedDelay(
                this::interruptIfStopped, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static SolverContext newContext(ShutdownManager shutdown) {
        try {
            // z3-turnkey unpacks and loads the library itself, so JavaSMT's loader must do nothing.
            return new SolverContextFactory(
                            Configuration.defaultConfiguration(),
                            LogManager.createNullLogManager(),
                            shutdown.getNotifier(),
                            library -> {})
                    .generateContext(SolverContextFactory.Solvers.Z3);
        } catch (InvalidConfigurationException failure) {
            throw new IllegalStateException("Z3 does not start", failure);
        }
    }

    /**
     * Z3 would take the signal for itself during a check, and checks that overlap would crash on it. JavaSMT has no
     * option for this, hence the reflection.
     */
    private void leaveCtrlCAlone() {
        long z3 = handle(prover.getClass().getSuperclass(), "z3context");
        long parameters = Native.mkParams(z3);
        Native.paramsIncRef(z3, parameters);
        Native.paramsSetBool(z3, parameters, Native.mkStringSymbol(z3, "ctrl_c"), false);
        Native.solverSetParams(z3, handle(prover.getClass(), "z3solver"), parameters);
        Native.paramsDecRef(z3, parameters);
    }

    private long handle(Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field.getLong(prover);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("JavaSMT has no " + name, failure);
        }
    }

    private synchronized void interruptIfStopped() {
        if (!closed && stop.getAsBoolean()) {
            shutdown.requestShutdown("stopped");
        }
    }

    @Override
    public void add(int... clause) {
        require(booleans.or(terms(clause)));
    }

    @Override
    public boolean solve(int... assumptions) {
        return solve(assumptions, List.of());
    }

    @Override
    public boolean solveWith(int[] clause, int[] assumptions) {
        BooleanFormula activation = newSwitch(booleans.or(terms(clause)));
        boolean satisfiable = solve(assumptions, List.of(activation));
        spentSwitch = Optional.of(activation);
        return satisfiable;
    }

    private boolean solve(int[] assumptions, List<BooleanFormula> extra) {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
        dropModel();
        spentSwitch.ifPresent(spent -> require(booleans.not(spent)));
        spentSwitch = Optional.empty();
        List<BooleanFormula> assumed = new ArrayList<>();
        for (int literal : assumptions) {
            assumed.add(switches.computeIfAbsent(
                    literal, key -> newSwitch(terms(new int[] {key}).get(0))));
        }
        assumed.addAll(extra);
        try {
            Optional<List<BooleanFormula>> blamed = prover.unsatCoreOverAssumptions(assumed);
            core.clear();
            for (int i = 0; blamed.isPresent() && i < assumptions.length; i++) {
                core.set(assumptions[i], blamed.get().contains(assumed.get(i)));
            }
            solution.reset(this::inputValue);
            return blamed.isEmpty();
        } catch (InterruptedException | SolverException | RuntimeException failure) {
            throw explain(failure);
        }
    }

    /** An input that Z3 left free may have any value. */
    private boolean inputValue(int node) {
        try {
            model = model == null ? prover.getEvaluator() : model;
            return loader.isLoaded(node) && Boolean.TRUE.equals(model.evaluate(term(2 * node)));
        } catch (SolverException | RuntimeException failure) {
            throw explain(failure);
        }
    }

    @Override
    public boolean value(int literal) {
        return solution.holds(literal);
    }

    @Override
    public boolean isInCore(int assumption) {
        return core.get(assumption);
    }

    @Override
    public synchronized void close() {
        closed = true;
        watcher.cancel(false);
        dropModel();
        prover.close();
        context.close();
    }

    private BooleanFormula define(int node) {
        int[] operands = circuit.operands(node);
        if (operands.length == 0) {
            return node == 0 ? booleans.makeFalse() : booleans.makeVariable("v" + constants++);
        }
        return circuit.isChoice(node)
                ? booleans.ifThenElse(term(operands[0]), term(operands[1]), term(operands[2]))
                : booleans.and(Arrays.stream(operands).mapToObj(this::term).toList());
    }

    private BooleanFormula term(int literal) {
        BooleanFormula known = terms.get(literal);
        if (known == null) {
            known = booleans.not(term(Circuit.not(literal)));
            terms.put(literal, known);
        }
        return known;
    }

    private List<BooleanFormula> terms(int[] literals) {
        loader.load(literals);
        return Arrays.stream(literals).mapToObj(this::term).toList();
    }

    private BooleanFormula newSwitch(BooleanFormula consequence) {
        BooleanFormula constant = booleans.makeVariable("s" + constants++);
        require(booleans.implication(constant, consequence));
        return constant;
    }

    private void require(BooleanFormula formula) {
        dropModel();
        try {
            prover.addConstraint(formula);
        } catch (InterruptedException | RuntimeException failure) {
            throw explain(failure);
        }
    }

    private void dropModel() {
        if (model != null) {
            model.close();
            model = null;
        }
    }

    private RuntimeException explain(Exception failure) {
        return shutdown.getNotifier().shouldShutdown()
                ? new CancellationException()
                : new IllegalStateException("Z3 failed", failure);
    }
}
