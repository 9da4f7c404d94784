package org.railproof.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A value in a YAML file. Asking for a form that it does not have reports an error and gives a harmless stand-in, so a
 * reader carries on, and calls {@link Diagnostics#throwIfErrors} before it trusts what it read.
 */
public final class YamlNode {
    private final Form form;
    private final String text;
    private final List<YamlNode> children;
    private final Position position;
    private final Diagnostics diagnostics;

    enum Form {
        SCALAR,
        LIST,
        MAP,
        /** Stands in for a key whose absence is already reported, and reports nothing more. */
        MISSING
    }

    /** A key, exactly as written, with the key's position. */
    public record Entry(String key, Position position, YamlNode value) {}

    YamlNode(Form form, String text, List<YamlNode> children, Position position, Diagnostics diagnostics) {
        this.form = form;
        this.text = text;
        this.children = children;
        this.position = position;
        this.diagnostics = diagnostics;
    }

    public Position position() {
        return position;
    }

    public boolean isScalar() {
        return form == Form.SCALAR;
    }

    public boolean isList() {
        return form == Form.LIST;
    }

    public boolean isMap() {
        return form == Form.MAP;
    }

    /** Nothing is written here. It reads as an empty list or mapping. */
    public boolean isEmpty() {
        return !isList() && !isMap() && text.isBlank();
    }

    /** Reports an error at this value. */
    public void error(String message) {
        if (form != Form.MISSING) {
            diagnostics.error(position, message);
        }
    }

    /** The text as written, so that 01 stays 01 and no stays no; empty only after an error. */
    public String text() {
        if (!isScalar() || isEmpty()) {
            expected("a name or value");
        }
        return text;
    }

    /** A whole number within the bounds, both included; {@code min} after an error. */
    public int integer(int min, int max) {
        if (text.matches("[-+]?[0-9]{1,18}")) {
            long value = Long.parseLong(text);
            if (min <= value && value <= max) {
                return (int) value;
            }
        }
        expected("a whole number " + (max == Integer.MAX_VALUE ? "of at least " + min : "from " + min + " to " + max));
        return min;
    }

    /** True, yes or on; false, no or off. */
    public boolean bool() {
        String word = fold(text);
        boolean yes = List.of("true", "yes", "on").contains(word);
        if (!yes && !List.of("false", "no", "off").contains(word)) {
            expected("true or false");
        }
        return yes;
    }

    /** The one of the words that is written here, in any letter case, and with -, _ or a space between its parts. */
    public Optional<String> keyword(String... words) {
        Optional<String> found = Arrays.stream(words)
                .filter(word -> fold(word).equals(fold(text)))
                .findFirst();
        if (found.isEmpty()) {
            error("expected " + String.join(" or ", words) + ", but found " + found()
                    + Suggestions.didYouMean(text, List.of(words)));
        }
        return found;
    }

    /** As {@link #keyword(String...)}, over the names of the constants. */
    public <E extends Enum<E>> Optional<E> keyword(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return keyword(words.toArray(String[]::new)).map(word -> constants.get(words.indexOf(word)));
    }

    public List<YamlNode> list() {
        if (!isList() && !isEmpty()) {
            expected("a list such as [a, b]");
        }
        return isList() ? children : List.of();
    }

    /** A list of scalars. */
    public List<String> texts() {
        return list().stream().map(YamlNode::text).toList();
    }

    /** A mapping whose keys are the user's ids, in the file's order. A repeated key is reported and left out. */
    public List<Entry> entries() {
        if (!isMap()) {
            if (!isEmpty()) {
                expected("a mapping of 'key: value' pairs");
            }
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        Map<String, Position> seen = new HashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            YamlNode key = children.get(i);
            Position first = seen.putIfAbsent(key.text(), key.position);
            if (first == null) {
                entries.add(new Entry(key.text, key.position, children.get(i + 1)));
            } else {
                key.error("'" + key.text + "' is given twice; the first is on line " + first.line());
            }
        }
        return entries;
    }

    /**
     * A mapping with fixed keys, which may be written as keywords may. Any other key is reported.
     *
     * @param owner what the mapping describes, for messages: "route 2"
     */
    public YamlFields fields(String owner, String... keys) {
        return new YamlFields(this, owner, List.of(keys), diagnostics);
    }

    /** Looks at one fixed key of a mapping and reports nothing: for telling which keys to expect. */
    public Optional<YamlNode> peek(String key) {
        for (int i = 0; isMap() && i < children.size(); i += 2) {
            if (fold(children.get(i).text).equals(fold(key))) {
                return Optional.of(children.get(i + 1));
            }
        }
        return Optional.empty();
    }

    /**
     * Checks the root's {@code format} key. Call it first: the keys of a newer format are no misspellings.
     *
     * @param kind such as "station file"
     * @throws BadInputException if the version is newer than {@code newest}
     */
    public void checkFormat(String kind, int newest) {
        Optional<YamlNode> format = peek("format");
        if (format.isEmpty()) {
            error("a " + kind + " needs the line 'format: " + newest + "'");
        } else if (format.get().integer(1, Integer.MAX_VALUE) > newest) {
            throw new BadInputException(
                    format.get().position,
                    "this " + kind + " has format " + format.get().text + ", but this version of Railproof reads up to"
                            + " format " + newest + "; use a newer Railproof");
        }
    }

    static String fold(String keyword) {
        return keyword.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    }

    private void expected(String what) {
        error("expected " + what + ", but found " + found());
    }

    private String found() {
        if (isEmpty()) {
            return "nothing";
        }
        return isScalar() ? "'" + text + "'" : isList() ? "a list" : "a mapping";
    }
}
