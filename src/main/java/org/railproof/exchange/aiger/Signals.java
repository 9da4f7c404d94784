package org.railproof.exchange.aiger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.railproof.exchange.aiger.AigerFile.Gate;
import org.railproof.exchange.aiger.AigerFile.Use;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Variable;
import org.railproof.output.Text;

/** The formula of each literal. An ASCII file may list its gates in any order. */
final class Signals {
    /** The engines walk formulas by recursion. */
    private static final int MOST_LEVELS = 20_000;

    private record Signal(Expr formula, int level) {}

    private final Map<Integer, Gate> gates;
    private final Map<Integer, Signal> known = new HashMap<>(Map.of(0, new Signal(Exprs.FALSE, 0)));
    private final Set<Integer> open = new HashSet<>();

    Signals(Map<Integer, Gate> gates) {
        this.gates = gates;
    }

    void bind(int literal, Variable variable) {
        known.put(literal, new Signal(variable.now(), 0));
    }

    Expr of(Use use) {
        return signal(use).formula();
    }

    private Signal signal(Use use) {
        int literal = use.literal() & ~1;
        Signal signal = known.get(literal);
        if (signal == null) {
            signal = gate(literal, use.position());
            known.put(literal, signal);
        }
        return literal == use.literal() ? signal : new Signal(Exprs.not(signal.formula()), signal.level());
    }

    private Signal gate(int literal, Position position) {
        Gate gate = gates.get(literal);
        if (gate == null) {
            throw new BadInputException(position, "literal " + literal + " is not defined");
        }
        if (!open.add(literal)) {
            throw new BadInputException(position, "gate " + literal + " feeds itself");
        }
        requireShallow(open.size(), position);
        Signal left = signal(gate.left());
        Signal right = signal(gate.right());
        open.remove(literal);
        int level = 1 + Math.max(left.level(), right.level());
        requireShallow(level, position);
        return new Signal(Exprs.and(left.formula(), right.formula()), level);
    }

    private static void requireShallow(int level, Position position) {
        if (level > MOST_LEVELS) {
            throw new BadInputException(
                    position, "the gates are more than " + Text.count(MOST_LEVELS, "level") + " deep");
        }
    }
}
