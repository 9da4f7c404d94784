package org.railproof.circuit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A word or sign of a circuits file.
 *
 * @param text without the quotes, for a quoted name
 * @param source as written, with one space before it if it had any
 */
record Token(Type type, String text, String source, int line) {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+");

    enum Type {
        WORD,
        QUOTED,
        SIGN
    }

    /** A name as a file must spell it. */
    static String spell(String name) {
        boolean plain = PLAIN.matcher(name).matches() && !isReserved(name);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** Whether the word means something else in an expression, unless it is quoted. */
    static boolean isReserved(String word) {
        return !word.equals(Circuits.IDLE)
                && List.of("true", "false", Circuits.IDLE).contains(word.toLowerCase(Locale.ROOT));
    }

    boolean isName() {
        return type != Type.SIGN;
    }

    /** The sign, or the word in lower case, since keywords may be in any; empty for a quoted name. */
    String keyword() {
        return type == Type.QUOTED ? "" : text.toLowerCase(Locale.ROOT);
    }

    boolean is(String keyword) {
        return keyword().equals(keyword);
    }
}
