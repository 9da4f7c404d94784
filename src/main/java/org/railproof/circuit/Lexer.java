package org.railproof.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into statements, each a list of tokens. It refuses nothing: a stray character is a sign. */
final class Lexer {
    static final List<String> STATEMENTS =
            List.of("button", "relay", "steel", "timer", "input", "assert", "ltl", "diagram", "format");

    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_.]";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<space>[\\s\\p{Z}\\uFEFF]*+)(?:(?<comment>#.*)"
                    + "|(?<word>" + LETTER + "++(?:[-/]" + LETTER + "++)*+)"
                    + "|\"(?<quoted>(?:[^\"\\p{Cc}]++|\"\")++)\""
                    + "|(?<sign>->|.))",
            Pattern.DOTALL);
    private static final Set<String> OPERATORS = Set.of("&", "|", "!", "=", "->");

    private Lexer() {}

    static List<List<Token>> statements(String text) {
        List<List<Token>> statements = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        int depth = 0;
        int number = 0;
        for (String line : text.lines().toList()) {
            List<Token> tokens = scan(line, ++number);
            if (tokens.isEmpty()) {
                continue;
            }
            if (current.isEmpty() || !continues(current.get(current.size() - 1), depth, tokens)) {
                current = new ArrayList<>();
                statements.add(current);
                depth = 0;
            }
            for (Token token : tokens) {
                depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                current.add(token);
            }
        }
        return statements;
    }

    /** The tokens of a text that is one expression, however its lines are broken. */
    static List<Token> tokens(String text) {
        return statements(text).stream().flatMap(List::stream).toList();
    }

    /** Whether the line clearly opens a statement: no expression has two names in a row. */
    static boolean opensStatement(List<Token> line) {
        return line.size() > 1
                && STATEMENTS.contains(line.get(0).keyword())
                && line.get(1).isName();
    }

    private static boolean continues(Token last, int depth, List<Token> line) {
        Token first = line.get(0);
        if (last.is(";")) {
            return first.is("draw") || first.is("drop");
        }
        return !opensStatement(line)
                && (depth > 0 || OPERATORS.contains(last.keyword()) || first.is("&") || first.is("|"));
    }

    private static List<Token> scan(String line, int number) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(line);
        while (matcher.lookingAt() && matcher.group("comment") == null) {
            boolean spaced = tokens.isEmpty() || !matcher.group("space").isEmpty();
            String source = (spaced ? " " : "") + line.substring(matcher.end("space"), matcher.end());
            if (matcher.group("word") != null) {
                tokens.add(new Token(Token.Type.WORD, matcher.group("word"), source, number));
            } else if (matcher.group("quoted") != null) {
                tokens.add(new Token(Token.Type.QUOTED, matcher.group("quoted").replace("\"\"", "\""), source, number));
            } else {
                // Word processors turn the minus pole into a dash.
                String sign = matcher.group("sign").replaceAll("[\\u2013\\u2212]", "-");
                tokens.add(new Token(Token.Type.SIGN, sign, source, number));
            }
            matcher.region(matcher.end(), line.length());
        }
        return tokens;
    }
}
