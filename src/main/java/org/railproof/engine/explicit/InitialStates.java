package org.railproof.engine.explicit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Lists the initial states by backtracking, testing each part of the constraint as soon as its variables are set. */
final class InitialStates {
    private final Model model;
    private final Layout layout;
    private final List<Variable> free;
    private final List<List<Expr>> dueAfter = new ArrayList<>();
    private final List<Program> programs;
    private final long[] packed;

    InitialStates(Model model, Layout layout) {
        this.model = model;
        this.layout = layout;
        free = model.variables().stream()
                .filter(variable ->
                        !variable.isInput() && !model.initialValues().containsKey(variable))
                .toList();
        int[] place = new int[model.variables().size()];
        IntStream.range(0, free.size()).forEach(i -> place[model.indexOf(free.get(i))] = i + 1);
        IntStream.rangeClosed(0, free.size()).forEach(i -> dueAfter.add(new ArrayList<>()));
        for (Expr part : Terms.conjuncts(model.initialConstraint())) {
            int last = Terms.variables(part).stream()
                    .mapToInt(variable -> place[model.indexOf(variable)])
                    .max()
                    .orElse(0);
            dueAfter.get(last).add(part);
        }
        programs = dueAfter.stream()
                .map(parts -> new Program(model, layout, parts))
                .toList();
        packed = new long[layout.words()];
        model.initialValues().forEach((variable, value) -> layout.set(packed, model.indexOf(variable), value));
    }

    /** Adds them all to the store, unless the budget, which is asked at every attempt, says no. */
    boolean addTo(StateStore store, BooleanSupplier budget) {
        return extend(0, store, budget);
    }

    private boolean extend(int assigned, StateStore store, BooleanSupplier budget) {
        if (!budget.getAsBoolean()) {
            return false;
        }
        Program program = programs.get(assigned);
        program.load(packed, 1);
        program.evaluate(1);
        if (dueAfter.get(assigned).stream().anyMatch(part -> program.value(program.slot(part), 0) == 0)) {
            return true;
        }
        if (assigned == free.size()) {
            store.add(packed, StateStore.NO_PARENT);
            return true;
        }
        Variable variable = free.get(assigned);
        for (long value = variable.type().min(); value <= variable.type().max(); value++) {
            layout.set(packed, model.indexOf(variable), (int) value);
            if (!extend(assigned + 1, store, budget)) {
                return false;
            }
        }
        return true;
    }
}
