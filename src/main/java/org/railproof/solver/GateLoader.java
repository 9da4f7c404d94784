package org.railproof.solver;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** Hands each node of a circuit to a solver once, after its operands, when it is first needed. */
final class GateLoader {
    private final Circuit circuit;
    private final IntConsumer target;
    private final BitSet loaded = new BitSet();
    private final IntList pending = new IntList();

    GateLoader(Circuit circuit, IntConsumer target) {
        this.circuit = circuit;
        this.target = target;
    }

    boolean isLoaded(int node) {
        return loaded.get(node);
    }

    void load(int... literals) {
        for (int literal : literals) {
            request(literal);
        }
        while (pending.size() > 0) {
            int waiting = pending.size();
            int node = pending.get(waiting - 1);
            for (int operand : circuit.operands(node)) {
                request(operand);
            }
            if (pending.size() == waiting && !loaded.get(pending.pop())) {
                loaded.set(node);
                target.accept(node);
            }
        }
    }

    private void request(int literal) {
        if (!loaded.get(Circuit.node(literal))) {
            pending.add(Circuit.node(literal));
        }
    }
}
