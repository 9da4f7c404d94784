package org.railproof.output;

import java.util.List;
import java.util.Locale;

/** Makes text fit to be shown. */
public final class Text {
    private Text() {}

    /** One line that cannot steer a terminal: control and direction characters are spelt out as {@code <U+001B>}. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                out.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** "1 route", "3,552 relays", "2 properties". */
    public static String count(long number, String noun) {
        String plural = noun.matches(".*[^aeiou]y")
                ? noun.substring(0, noun.length() - 1) + "ies"
                : noun + (noun.matches(".*(s|x|ch|sh)") ? "es" : "s");
        return number(number) + " " + (number == 1 ? noun : plural);
    }

    /** "10,384", in every locale. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** "a, b and 7 more". */
    public static String some(List<String> items, int limit) {
        return items.size() <= limit
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, limit)) + " and " + number(items.size() - limit) + " more";
    }
}
