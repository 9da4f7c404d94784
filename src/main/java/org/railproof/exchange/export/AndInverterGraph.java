package org.railproof.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railproof.model.Expr;
import org.railproof.model.Variable;
import org.railproof.output.UniqueNames;

/** Boolean formulas as the gates of an AIGER file with the five-number header, which every tool reads. */
final class AndInverterGraph {
    /** A latch that starts at 0. */
    record Latch(Variable variable, Expr next) {}

    private record Gate(int larger, int smaller) {}

    private final List<String> symbols = new ArrayList<>();
    private final Map<Expr, Integer> literals = new HashMap<>();
    private final Map<Gate, Integer> gates = new LinkedHashMap<>();
    private final int inputCount;
    private final int leafCount;
    private final List<Integer> nextLiterals;
    private final List<Integer> outputLiterals;

    AndInverterGraph(List<Variable> inputs, List<Latch> latches, Map<String, Expr> outputs) {
        List<Variable> latched = latches.stream().map(Latch::variable).toList();
        Stream.concat(inputs.stream(), latched.stream())
                .forEach(leaf -> literals.put(leaf.now(), 2 * literals.size() + 2));
        inputCount = inputs.size();
        leafCount = literals.size();
        name("i", inputs.stream().map(Variable::name).toList());
        name("l", latched.stream().map(Variable::name).toList());
        name("o", List.copyOf(outputs.keySet()));
        nextLiterals = latches.stream().map(latch -> literal(latch.next())).toList();
        outputLiterals = outputs.values().stream().map(this::literal).toList();
    }

    private void name(String kind, List<String> names) {
        // ABC refuses a file in which two signals share a name, so each name says its kind or is an output's.
        UniqueNames unique = new UniqueNames();
        for (int i = 0; i < names.size(); i++) {
            String plain = names.get(i).replaceAll("[^!-~]|:", "_");
            symbols.add(kind + i + " " + (kind.equals("o") ? "" : kind + ":") + unique.fresh(plain)
                    + (kind.equals("l") ? ":" : ""));
        }
    }

    private int literal(Expr term) {
        Integer known = literals.get(term);
        if (known != null) {
            return known;
        }
        int[] args = new int[term.args().size()];
        for (int i = 0; i < args.length; i++) {
            args[i] = literal(term.arg(i));
        }
        int literal =
                switch (term.op()) {
                    case CONSTANT -> term.value();
                    case NOT -> args[0] ^ 1;
                    case AND -> Arrays.stream(args).reduce(1, this::and);
                    case OR -> Arrays.stream(args).map(arg -> arg ^ 1).reduce(1, this::and) ^ 1;
                    case ITE -> choice(args[0], args[1], args[2]);
                    case EQ -> choice(args[0], args[1], args[1] ^ 1);
                    case VARIABLE, NEXT, LE, ADD, SUB -> throw new IllegalArgumentException(term + " is no gate");
                };
        literals.put(term, literal);
        return literal;
    }

    private int choice(int condition, int then, int otherwise) {
        return and(and(condition, then) ^ 1, and(condition ^ 1, otherwise) ^ 1) ^ 1;
    }

    private int and(int left, int right) {
        Gate gate = new Gate(Math.max(left, right), Math.min(left, right));
        if (gate.smaller() == 0 || left == (right ^ 1)) {
            return 0;
        }
        if (gate.smaller() == 1 || left == right) {
            return gate.larger();
        }
        return gates.computeIfAbsent(gate, key -> 2 * (leafCount + gates.size() + 1));
    }

    void writeAscii(OutputStream out) throws IOException {
        List<String> lines = new ArrayList<>(List.of(header("aag")));
        IntStream.rangeClosed(1, inputCount).forEach(input -> lines.add(Integer.toString(2 * input)));
        for (int i = 0; i < nextLiterals.size(); i++) {
            lines.add(2 * (inputCount + i + 1) + " " + nextLiterals.get(i));
        }
        outputLiterals.forEach(output -> lines.add(output.toString()));
        gates.forEach((gate, literal) -> lines.add(literal + " " + gate.larger() + " " + gate.smaller()));
        lines.addAll(symbols);
        write(lines, out);
    }

    void writeBinary(OutputStream out) throws IOException {
        write(List.of(header("aig")), out);
        write(nextLiterals, out);
        write(outputLiterals, out);
        for (Map.Entry<Gate, Integer> gate : gates.entrySet()) {
            pack(gate.getValue() - gate.getKey().larger(), out);
            pack(gate.getKey().larger() - gate.getKey().smaller(), out);
        }
        write(symbols, out);
    }

    private String header(String magic) {
        return Stream.of(leafCount + gates.size(), inputCount, nextLiterals.size(), outputLiterals.size(), gates.size())
                .map(count -> " " + count)
                .collect(Collectors.joining("", magic, ""));
    }

    private static void write(List<?> lines, OutputStream out) throws IOException {
        for (Object line : lines) {
            out.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
        }
    }

    private static void pack(int number, OutputStream out) throws IOException {
        int rest = number;
        for (; rest > 0x7F; rest >>= 7) {
            out.write((rest & 0x7F) | 0x80);
        }
        out.write(rest);
    }
}
