package org.railproof.engine.bmc;

import static org.railproof.solver.Circuit.FALSE;
import static org.railproof.solver.Circuit.TRUE;
import static org.railproof.solver.Circuit.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.railproof.engine.Board;
import org.railproof.engine.Encoder;
import org.railproof.engine.Facts;
import org.railproof.engine.Target;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Variable;
import org.railproof.solver.Circuit;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * Runs of the bit model in one solver, which grow a step at a time. The step out of the last state is optional, since
 * that state may be a deadlock. What is constant so far is folded away, with the rules that it disables.
 */
final class Unrolling implements AutoCloseable {

    /** Where the runs begin. */
    enum Start {
        INITIAL,
        ANYWHERE
    }

    final Circuit circuit = new Circuit();
    final Solver solver;

    private final Model model;
    private final Facts facts;
    private final List<int[]> states = new ArrayList<>();
    private final List<Encoder> encoders = new ArrayList<>();
    private final List<Firing> steps = new ArrayList<>();

    Unrolling(Board board, SolverKind kind, Start start) {
        model = board.bits().model();
        facts = new Facts(board);
        solver = kind.open(circuit, board::isStopped);
        states.add(model.variables().stream()
                .mapToInt(variable -> {
                    Integer fixed =
                            start == Start.INITIAL ? model.initialValues().get(variable) : null;
                    return fixed == null ? circuit.input() : fixed == 0 ? FALSE : TRUE;
                })
                .toArray());
        enterLastState();
        if (start == Start.INITIAL) {
            require(0, List.of(model.initialConstraint()));
        }
    }

    /** The number of steps that every run has. */
    int depth() {
        return encoders.size() - 1;
    }

    /** The step out of the last state. */
    Firing nextStep() {
        int time = depth();
        if (steps.size() == time) {
            steps.add(new Firing(model, circuit, solver, encoders.get(time)));
            states.add(steps.get(time).apply(states.get(time)));
        }
        return steps.get(time);
    }

    /** Makes every run one step longer. */
    void extend() {
        solver.add(nextStep().happens());
        List<Expr> fresh = facts.refresh();
        IntStream.rangeClosed(0, depth()).forEach(time -> require(time, fresh));
        enterLastState();
    }

    /** Holds when the target is hit in the last state, or by the step out of it. */
    int hit(Target target) {
        Encoder encoder = encoders.get(depth());
        return target.isAboutSteps()
                ? circuit.and(nextStep().happens(), encoder.target(target.lowered()))
                : encoder.target(target.lowered());
    }

    /** Holds when a formula of the bit model does in the state at this time. */
    int holds(int time, Expr formula) {
        return encoders.get(time).literal(formula);
    }

    /** The run in the solver's solution, as a trace of the bit model that ends as the target's does. */
    Trace trace(Target target) {
        int length = depth() + (target.isAboutSteps() ? 1 : 0);
        List<Trace.Step> taken = IntStream.range(0, length)
                .mapToObj(time -> new Trace.Step(steps.get(time).firedRule(), inputs(time)))
                .toList();
        State initial = State.of(model, variable -> value(0, variable));
        return new Trace(initial, taken, target.isAboutSteps() ? Map.of() : inputs(length), OptionalInt.empty());
    }

    /** If the solver's solution visits a state twice, forbids it for those two times from now on. */
    boolean forbidRepetition() {
        List<Variable> variables =
                model.variables().stream().filter(each -> !each.isInput()).toList();
        Map<State, Integer> visits = new LinkedHashMap<>();
        for (int time = 0; time <= depth(); time++) {
            int now = time;
            Integer earlier = visits.put(State.of(model, variable -> value(now, variable)), now);
            if (earlier != null) {
                solver.add(variables.stream()
                        .mapToInt(variable -> not(circuit.same(literal(earlier, variable), literal(now, variable))))
                        .toArray());
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        solver.close();
    }

    private void enterLastState() {
        int time = encoders.size();
        encoders.add(new Encoder(
                circuit, leaf -> literal(leaf.op() == Expr.Op.NEXT ? time + 1 : time, leaf.variable())));
        require(time, facts.known());
    }

    private void require(int time, List<Expr> formulas) {
        formulas.forEach(formula -> encoders.get(time).clauses(formula).forEach(solver::add));
    }

    private Map<Variable, Integer> inputs(int time) {
        Map<Variable, Integer> values = new LinkedHashMap<>();
        model.inputs().forEach(input -> values.put(input, value(time, input)));
        return values;
    }

    private int literal(int time, Variable variable) {
        return states.get(time)[model.indexOf(variable)];
    }

    private int value(int time, Variable variable) {
        return solver.value(literal(time, variable)) ? 1 : 0;
    }
}
