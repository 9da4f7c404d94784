package org.railproof.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.railproof.bits.BitModel;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Variable;
import org.railproof.solver.Circuit;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/** Decides the claims about the initial states, which take one query each in any engine. */
public final class InitialClaims {
    private InitialClaims() {}

    public static void decide(Board board, SolverKind kind) {
        List<Property> claims = board.openProperties().stream()
                .filter(property -> property.claim() instanceof Claim.Initially)
                .toList();
        if (claims.isEmpty()) {
            return;
        }
        BitModel bits = board.bits();
        Model model = bits.model();
        Circuit circuit = new Circuit();
        Encoder encoder = new Encoder(circuit, leaf -> circuit.input());
        List<String> proved = new ArrayList<>();
        try (Solver solver = kind.open(circuit, board::isStopped)) {
            encoder.clauses(model.initialCondition()).forEach(solver::add);
            ToIntFunction<Variable> values = variable -> solver.value(encoder.literal(variable.now())) ? 1 : 0;
            for (Property claim : claims) {
                if (solver.solve(encoder.target(bits.lowerProperty(claim)))) {
                    Map<Variable, Integer> inputs = new LinkedHashMap<>();
                    model.inputs().forEach(input -> inputs.put(input, values.applyAsInt(input)));
                    Trace trace = new Trace(State.of(model, values), List.of(), inputs, OptionalInt.empty());
                    board.submit(claim, bits.lift(trace));
                } else {
                    proved.add(claim.name());
                }
            }
        }
        if (!proved.isEmpty()) {
            board.submit(new Proof.Inductive(List.of(), proved));
        }
    }
}
