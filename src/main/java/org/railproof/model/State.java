package org.railproof.model;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A value for each variable of a model. Inputs have their least value until {@link #with} chooses them. Immutable. */
public final class State {
    private final Model model;
    private final int[] values;

    State(Model model, int[] values) {
        this.model = model;
        this.values = values;
    }

    /** The state with the given value for each variable that is not an input. */
    public static State of(Model model, ToIntFunction<Variable> values) {
        return new State(
                model,
                model.variables().stream()
                        .mapToInt(variable -> variable.isInput()
                                ? variable.type().min()
                                : checked(variable, values.applyAsInt(variable)))
                        .toArray());
    }

    static int checked(Variable variable, int value) {
        if (!variable.type().contains(value)) {
            throw new IllegalArgumentException(variable.name() + " cannot be " + value);
        }
        return value;
    }

    public int get(Variable variable) {
        return values[model.indexOf(variable)];
    }

    /** The value of the variable at this place in {@link Model#variables}. */
    public int get(int index) {
        return values[index];
    }

    public boolean isSet(Variable variable) {
        return get(variable) != 0;
    }

    /** This state with some values changed, usually those of inputs. */
    public State with(Map<Variable, Integer> changes) {
        if (changes.isEmpty()) {
            return this;
        }
        int[] changed = copyOfValues();
        changes.forEach((variable, value) -> changed[model.indexOf(variable)] = checked(variable, value));
        return new State(model, changed);
    }

    /** The first index, from this one on, at which the two states differ, or -1. */
    int nextDifference(State other, int from) {
        int offset = values == other.values
                ? -1
                : Arrays.mismatch(values, from, values.length, other.values, from, values.length);
        return offset < 0 ? -1 : from + offset;
    }

    int[] copyOfValues() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return model.variables().stream()
                .map(variable -> variable.name() + "=" + variable.type().format(get(variable)))
                .toList()
                .toString();
    }
}
