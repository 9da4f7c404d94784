package org.railproof.certificate;

import java.util.Locale;
import java.util.regex.Pattern;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;

/** Reads one line of a certificate from left to right. */
final class Tokens {
    private static final Pattern BARE = Pattern.compile("(?!(?i:true|false)$)[A-Za-z_][A-Za-z0-9_]*");
    private static final int HEX_DIGITS = 4;

    private final String line;
    private final Position position;
    private int at;

    Tokens(String line, Position position) {
        this.line = line;
        this.position = position;
    }

    /** A name as it is written: bare if it is a plain word, else quoted, with escapes for all but plain ASCII. */
    static String spell(String name) {
        if (BARE.matcher(name).matches()) {
            return name;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            quoted.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
        return quoted.append('"').toString();
    }

    Position position() {
        return position;
    }

    /** The next character that is not a space; {@code #} at a comment or the end of the line. */
    char peek() {
        while (at < line.length() && (line.charAt(at) <= ' ' || Character.isSpaceChar(line.charAt(at)))) {
            at++;
        }
        return at < line.length() ? line.charAt(at) : '#';
    }

    boolean atEnd() {
        return peek() == '#';
    }

    boolean accept(String symbol) {
        boolean found = !atEnd() && line.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line");
        }
    }

    /** A word in lower case; empty if none follows. */
    String keyword() {
        return word().toLowerCase(Locale.ROOT);
    }

    private String word() {
        peek();
        int start = at;
        while (at < line.length() && (Character.isLetterOrDigit(line.charAt(at)) || line.charAt(at) == '_')) {
            at++;
        }
        return line.substring(start, at);
    }

    String name() {
        if (!accept("\"")) {
            String word = word();
            if (word.isEmpty()) {
                throw expected("a name");
            }
            return word;
        }
        StringBuilder name = new StringBuilder();
        while (at < line.length() && line.charAt(at) != '"') {
            name.append(line.charAt(at) == '\\' ? escape() : line.charAt(at++));
        }
        expect("\"");
        return name.toString();
    }

    private char escape() {
        String escape = line.substring(at, Math.min(line.length(), at + 2 + HEX_DIGITS));
        if (!escape.matches("\\\\u\\p{XDigit}{4}")) {
            throw expected("an escape such as \\u00e6");
        }
        at += escape.length();
        return (char) Integer.parseInt(escape.substring(2), 16);
    }

    int integer() {
        peek();
        int start = at;
        String text = (accept("-") ? "-" : "") + word();
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException notOne) {
            at = start;
            throw expected("a 32-bit integer");
        }
    }

    BadInputException expected(String what) {
        String found =
                atEnd() ? "the end of the line" : "'" + line.substring(at, Math.min(line.length(), at + 20)) + "'";
        return error("expected " + what + ", but found " + found);
    }

    BadInputException error(String message) {
        return new BadInputException(position, message);
    }
}
