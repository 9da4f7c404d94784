package org.railproof.circuit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.input.Limits;

/**
 * Splits text into statements, each a list of tokens. It refuses nothing: a stray character is a sign. It reads only one
 * statement ahead, so that a file that is past a limit is refused in little memory.
 */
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

    private final Iterator<String> lines;
    private int number;
    private List<Token> nextLine;
    private List<Token> nextStatement;

    Lexer(String text) {
        lines = text.lines().iterator();
        nextLine = readLine();
        nextStatement = readStatement();
    }

    /** The tokens of a text that is one expression, however its lines are broken. */
    static List<Token> tokens(String text) {
        return new Lexer(text).statements().flatMap(List::stream).toList();
    }

    Stream<List<Token>> statements() {
        return Stream.generate(this::take).takeWhile(statement -> !statement.isEmpty());
    }

    /** The next statement; empty at the end of the text. */
    List<Token> peek() {
        return nextStatement;
    }

    List<Token> take() {
        List<Token> taken = nextStatement;
        nextStatement = readStatement();
        return taken;
    }

    private List<Token> readStatement() {
        List<Token> statement = new ArrayList<>();
        int depth = 0;
        while (!nextLine.isEmpty()
                && (statement.isEmpty() || continues(statement.get(statement.size() - 1), depth, nextLine))) {
            depth += nextLine.stream().mapToInt(Lexer::deepening).sum();
            statement.addAll(nextLine);
            nextLine = readLine();
        }
        return statement;
    }

    private List<Token> readLine() {
        List<Token> tokens = List.of();
        while (tokens.isEmpty() && lines.hasNext()) {
            tokens = scan(lines.next(), ++number);
        }
        return tokens;
    }

    private static int deepening(Token token) {
        return token.is("(") ? 1 : token.is(")") ? -1 : 0;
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
        // The parser refuses such nesting before it misses the rest of the line.
        int depth = 0;
        while (depth <= 2 * Limits.NESTING && matcher.lookingAt() && matcher.group("comment") == null) {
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
            depth += deepening(tokens.get(tokens.size() - 1));
            matcher.region(matcher.end(), line.length());
        }
        return tokens;
    }
}
