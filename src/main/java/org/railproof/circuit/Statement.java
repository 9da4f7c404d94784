package org.railproof.circuit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;

/** The tokens of one statement, read from left to right. A fault throws {@link BadInputException}. */
final class Statement {
    private final List<Token> tokens;
    private final IntFunction<Position> positions;
    private int next;

    Statement(List<Token> tokens, IntFunction<Position> positions) {
        this.tokens = tokens;
        this.positions = positions;
    }

    boolean atEnd() {
        return next == tokens.size();
    }

    /** Whether the token so far ahead is this sign or keyword. */
    boolean sees(int ahead, String keyword) {
        return next + ahead < tokens.size() && tokens.get(next + ahead).is(keyword);
    }

    /** Takes the sign or keyword if it comes next. */
    boolean takes(String keyword) {
        boolean found = sees(0, keyword);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String sign) {
        if (!takes(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the statement");
        }
    }

    /** Takes one of the keywords, and gives it in lower case. */
    String keyword(List<String> keywords) {
        for (String keyword : keywords) {
            if (takes(keyword)) {
                return keyword;
            }
        }
        String hint = atEnd() ? "" : Suggestions.didYouMean(tokens.get(next).text(), keywords);
        int last = keywords.size() - 1;
        String choice = String.join(", ", keywords.subList(0, last)) + " or " + keywords.get(last);
        throw fault("expected " + choice + ", but " + found() + hint);
    }

    /** Takes a name; {@code what} says which, for the message. */
    Token name(String what) {
        if (atEnd() || !tokens.get(next).isName()) {
            throw expected(what);
        }
        return tokens.get(next++);
    }

    /** What is left, as written, on one line and without comments. */
    String rest() {
        return tokens.subList(next, tokens.size()).stream()
                .map(Token::source)
                .collect(Collectors.joining())
                .strip();
    }

    /** Of the next token, or of the last. */
    Position position() {
        return positions.apply(tokens.get(Math.min(next, tokens.size() - 1)).line());
    }

    BadInputException expected(String what) {
        return fault("expected " + what + ", but " + found());
    }

    BadInputException fault(String message) {
        return new BadInputException(position(), message);
    }

    private String found() {
        if (atEnd()) {
            return "the statement ends after '" + tokens.get(next - 1).text() + "'";
        }
        String text = tokens.get(next).text();
        return "found '" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "'";
    }
}
