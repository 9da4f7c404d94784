package org.railproof.engine.bmc;

import static org.railproof.solver.Circuit.FALSE;
import static org.railproof.solver.Circuit.TRUE;
import static org.railproof.solver.Circuit.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railproof.engine.Encoder;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.solver.Circuit;
import org.railproof.solver.IntList;
import org.railproof.solver.Solver;

/**
 * One step of an unrolling, in which at most one rule fires. A variable changes only if a rule that can change it that
 * way fires, so the clauses grow with the rules' effects, not with rules times variables.
 */
final class Firing {
    private record Write(int fires, int value) {}

    private final Model model;
    private final Circuit circuit;
    private final Solver solver;
    private final Encoder encoder;
    private final int[] fires;
    private final int happens;
    private final boolean hasChoice;

    Firing(Model model, Circuit circuit, Solver solver, Encoder encoder) {
        this.model = model;
        this.circuit = circuit;
        this.solver = solver;
        this.encoder = encoder;
        fires = model.rules().stream()
                .mapToInt(rule -> encoder.literal(rule.guard()))
                .toArray();
        int[] possible = IntStream.range(0, fires.length)
                .filter(rule -> fires[rule] != FALSE)
                .toArray();
        hasChoice = possible.length > 1;
        if (hasChoice) {
            chooseAmong(possible);
        }
        happens = circuit.or(fires);
    }

    /** The rules lie in a square, of which at most one row and one column are chosen. */
    private void chooseAmong(int[] rules) {
        int side = (int) Math.ceil(Math.sqrt(rules.length));
        int[] rows = atMostOne(side);
        int[] columns = atMostOne(side);
        for (int place = 0; place < rules.length; place++) {
            int fired = circuit.input();
            fires[rules[place]] = fired;
            solver.add(not(fired), rows[place / side]);
            solver.add(not(fired), columns[place % side]);
            for (int[] clause : encoder.clauses(model.rules().get(rules[place]).guard())) {
                solver.add(Circuit.extended(clause, not(fired)));
            }
        }
    }

    private int[] atMostOne(int count) {
        int[] literals = new int[count];
        for (int i = 0; i < count; i++) {
            literals[i] = circuit.input();
            for (int earlier = 0; earlier < i; earlier++) {
                solver.add(not(literals[earlier]), not(literals[i]));
            }
        }
        return literals;
    }

    int happens() {
        return happens;
    }

    /** The rule that fires in the solver's solution. */
    Rule firedRule() {
        return model.rules()
                .get(IntStream.range(0, fires.length)
                        .filter(rule -> solver.value(fires[rule]))
                        .findFirst()
                        .orElseThrow());
    }

    /** The literals of all variables after the step, which mean something only if it happens. */
    int[] apply(int[] before) {
        Map<Integer, List<Write>> writes = new LinkedHashMap<>();
        for (int rule = 0; rule < fires.length; rule++) {
            int fired = fires[rule];
            if (fired != FALSE) {
                model.rules().get(rule).effects().forEach((variable, effect) -> {
                    int index = model.indexOf(variable);
                    int value = encoder.literal(effect);
                    if (value != before[index]) {
                        writes.computeIfAbsent(index, key -> new ArrayList<>()).add(new Write(fired, value));
                    }
                });
            }
        }
        int[] after = before.clone();
        writes.forEach((index, all) -> after[index] =
                hasChoice ? merge(before[index], all) : all.get(0).value());
        model.inputs().forEach(input -> after[model.indexOf(input)] = circuit.input());
        return after;
    }

    private int merge(int before, List<Write> writes) {
        int after = circuit.input();
        for (int flip = 0; flip <= 1; flip++) {
            IntList change = new IntList();
            change.add(before ^ flip);
            change.add(not(after) ^ flip);
            for (Write write : writes) {
                if (not(write.value()) != (TRUE ^ flip)) {
                    solver.add(not(write.fires()), not(write.value()) ^ flip, after ^ flip);
                    change.add(write.fires());
                }
            }
            solver.add(change.toArray());
        }
        return after;
    }
}
