package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;

/** The words and symbols of an RSL-SAL file, read in order. Keywords may be in any case. */
final class Tokens {
    /** A comment to other tools, which marks a variable that only watches the system. */
    static final String MONITOR = "/*@monitor*/";

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}][\\p{L}\\p{N}_]*|[0-9]+|" + Pattern.quote(MONITOR)
            + "|==>|\\[=]|\\[>]|\\|-|\\{\\||\\|}|:=|:-|=>|==|<=|>=|~=|\\\\/|/\\\\|-~-?m->|-m->|-~->|->|><|<\\.|\\S");
    private static final Map<String, String> TYPESET = Map.of(
            "∧", "/\\", "∨", "\\/", "⇒", "=>", "⟹", "==>", "∼", "~", "⊢", "|-", "≤", "<=", "≥", ">=", "≠", "~=", "′",
            "'");
    private static final Set<String> KEYWORDS = Set.of(
            "class",
            "else",
            "elsif",
            "end",
            "if",
            "in",
            "let",
            "local",
            "ltl_assertion",
            "scheme",
            "then",
            "transition_system",
            "type",
            "value");

    /** What RSL has beyond the subset, by the word or symbol that gives it away. */
    private static final Map<String, String> UNSUPPORTED = unsupported("""
            maps: -m-> -~m-> -~-m-> dom rng !!
            sets: { isin union inter card
            lists: <. hd tl len elems inds
            functions: -> -~->
            products: ><
            quantified formulas: all exists
            case expressions: case
            multiplication and division: * / \\
            prioritised choices: [>]
            scheme extensions and objects: extend object hide use context
            imperative variables and channels: variable channel out
            axioms and test cases: axiom test_case
            real numbers and text: Real Text Char
            """);

    private record Token(String text, int line) {}

    private final Source source;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    Tokens(Source source) {
        this.source = source;
        String text = source.text();
        Matcher matcher = TOKEN.matcher(text);
        int line = 1;
        int offset = 0;
        while (offset < text.length()) {
            int end = offset + 1;
            if (text.startsWith("--", offset)) {
                end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
            } else if (text.startsWith("/*", offset) && !text.startsWith(MONITOR, offset)) {
                end = text.indexOf("*/", offset + 2) + 2;
                if (end < offset + 2) {
                    throw new BadInputException(source.at(line), "this comment is never closed");
                }
            } else if (!Character.isSpaceChar(text.charAt(offset))
                    && matcher.region(offset, text.length()).lookingAt()) {
                tokens.add(new Token(TYPESET.getOrDefault(matcher.group(), matcher.group()), line));
                end = matcher.end();
            }
            for (; offset < end; offset++) {
                line += text.charAt(offset) == '\n' ? 1 : 0;
            }
        }
    }

    private static Map<String, String> unsupported(String table) {
        Map<String, String> features = new HashMap<>();
        table.lines()
                .map(row -> row.split(": ", 2))
                .forEach(row -> List.of(row[1].split(" ")).forEach(word -> features.put(word, row[0])));
        return features;
    }

    /** The text of a later token; empty past the end. */
    String peek(int ahead) {
        return next + ahead < tokens.size() ? tokens.get(next + ahead).text() : "";
    }

    boolean sees(String text) {
        return peek(0).equalsIgnoreCase(text);
    }

    boolean takes(String text) {
        boolean seen = sees(text);
        next += seen ? 1 : 0;
        return seen;
    }

    String take() {
        return tokens.get(next++).text();
    }

    void expect(String text) {
        if (!takes(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    String name(String what) {
        if (peek(0).isEmpty() || !Character.isLetter(peek(0).codePointAt(0)) || KEYWORDS.contains(peek(0))) {
            throw unexpected(what);
        }
        return take();
    }

    /** One or more items, separated by commas. */
    <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (takes(","));
        return items;
    }

    /** A mark for {@link #textSince}. */
    int mark() {
        return next;
    }

    String textSince(int mark) {
        return tokens.subList(mark, next).stream()
                .map(Token::text)
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=[(~]) | (?=[),])|(?<=\\b[GFXU]) (?=\\()", "");
    }

    Position position() {
        return source.at(
                tokens.isEmpty()
                        ? 0
                        : tokens.get(Math.min(next, tokens.size() - 1)).line());
    }

    /** Refuses the next token if it belongs to a part of RSL that is not read. */
    void refuseUnsupported() {
        String feature = UNSUPPORTED.get(peek(0));
        if (feature != null) {
            throw outside(feature, peek(0));
        }
    }

    BadInputException outside(String feature, String culprit) {
        return new BadInputException(
                position(), feature + " ('" + culprit + "') are outside the subset of RSL-SAL that Railproof reads");
    }

    BadInputException unexpected(String wanted) {
        refuseUnsupported();
        String found = peek(0).isEmpty() ? "the file ends" : "found '" + peek(0) + "'";
        return new BadInputException(
                position(),
                "expected " + wanted + ", but " + found + Suggestions.didYouMean(peek(0), new TreeSet<>(KEYWORDS)));
    }
}
