package org.railproof.exchange.aiger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railproof.input.Position;
import org.railproof.output.Text;

/** The sections of an AIGER 1.9 file, ASCII or binary, as literals. */
final class AigerFile {
    /** A binary file does not list its inputs, so its size does not bound their number. */
    private static final int MOST_INPUTS = 1_000_000;

    private static final Pattern HEADER = Pattern.compile("(?i)(a[ai]g)\\s+(.*)");
    private static final Pattern SYMBOL = Pattern.compile("(?s)([ilobcjf]\\d+)\\s+(.+)");

    /** A literal, with the place that uses it. */
    record Use(int literal, Position position) {}

    /** {@code reset} is 0, 1, or the latch's own literal for any value. */
    record Latch(int literal, Use next, int reset) {}

    record Gate(Use left, Use right) {}

    final List<Integer> inputs = new ArrayList<>();
    final List<Latch> latches = new ArrayList<>();
    final List<Use> outputs;
    final List<Use> bad;
    final List<Use> constraints;
    final List<List<Use>> justice = new ArrayList<>();
    final List<Use> fairness;
    final Map<Integer, Gate> gates = new LinkedHashMap<>();

    private final Map<String, String> symbols = new HashMap<>();
    private final BitSet defined = new BitSet();
    private final Cursor in;
    private final boolean binary;
    private final int lastVariable;

    AigerFile(Cursor in) {
        this.in = in;
        Matcher header = HEADER.matcher(in.line());
        if (!header.matches()) {
            throw in.error("an AIGER file starts with 'aag' or 'aig' and its counts");
        }
        binary = header.group(1).equalsIgnoreCase("aig");
        int[] counts = Arrays.copyOf(in.numbers(header.group(2), "the header", 5, 9), 9);
        lastVariable = counts[0];
        if (counts[1] > MOST_INPUTS) {
            throw in.error("more than " + Text.count(MOST_INPUTS, "input") + " are not supported");
        }
        if (binary && lastVariable != counts[1] + counts[2] + counts[4]) {
            throw in.error("in a binary header, the first number must be the sum of inputs, latches and gates");
        }
        for (int i = 0; i < counts[1]; i++) {
            inputs.add(define(binary ? nextLiteral() : in.numbers("an input", 1, 1)[0]));
        }
        for (int i = 0; i < counts[2]; i++) {
            readLatch();
        }
        outputs = uses(counts[3], "an output");
        bad = uses(counts[5], "a bad state");
        constraints = uses(counts[6], "a constraint");
        List<Integer> sizes = new ArrayList<>();
        for (int i = 0; i < counts[7]; i++) {
            sizes.add(in.numbers("the size of a justice property", 1, 1)[0]);
        }
        sizes.forEach(size -> justice.add(uses(size, "a justice literal")));
        fairness = uses(counts[8], "a fairness constraint");
        for (int i = 0; i < counts[4]; i++) {
            readGate();
        }
        readSymbols();
    }

    /** The name that the symbol table gives to a key such as "l3", or else the key. */
    String symbol(String key) {
        return symbols.getOrDefault(key, key);
    }

    private int nextLiteral() {
        return 2 * (1 + inputs.size() + latches.size() + gates.size());
    }

    private void readLatch() {
        int skipped = binary ? 0 : 1;
        int[] fields = in.numbers("a latch", 1 + skipped, 2 + skipped);
        int literal = define(binary ? nextLiteral() : fields[0]);
        int reset = fields.length > 1 + skipped ? fields[1 + skipped] : 0;
        if (reset > 1 && reset != literal) {
            throw in.error("a latch resets to 0, to 1 or to its own literal " + literal + ", not to " + reset);
        }
        latches.add(new Latch(literal, use(fields[skipped]), reset));
    }

    private void readGate() {
        if (binary) {
            int literal = define(nextLiteral());
            long left = literal - in.packed();
            long right = left - in.packed();
            if (right < 0) {
                throw in.error("gate " + literal + " is damaged; a binary file must not be copied as text");
            }
            gates.put(literal, new Gate(use((int) left), use((int) right)));
        } else {
            int[] fields = in.numbers("a gate", 3, 3);
            gates.put(define(fields[0]), new Gate(use(fields[1]), use(fields[2])));
        }
    }

    private void readSymbols() {
        for (String line = in.line(); !line.isEmpty(); line = in.line()) {
            Matcher symbol = SYMBOL.matcher(line);
            if (symbol.matches()) {
                symbols.put(symbol.group(1), symbol.group(2));
            } else if (line.startsWith("c")) {
                return;
            } else {
                throw in.error("expected a symbol or the comment after the gates; are the header's counts right?");
            }
        }
    }

    private List<Use> uses(int count, String what) {
        List<Use> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            found.add(use(in.numbers(what, 1, 1)[0]));
        }
        return found;
    }

    private Use use(int literal) {
        if (literal / 2 > lastVariable) {
            throw in.error("literal " + literal + " is beyond the header's last variable, " + lastVariable);
        }
        return new Use(literal, in.position());
    }

    private int define(int literal) {
        if (literal < 2 || literal % 2 == 1) {
            throw in.error("literal " + literal + " cannot be defined: it must be even and at least 2");
        }
        if (defined.get(use(literal).literal() / 2)) {
            throw in.error("literal " + literal + " is defined twice");
        }
        defined.set(literal / 2);
        return literal;
    }
}
