package org.railproof.exchange.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Variable;
import org.railproof.output.UniqueNames;

/**
 * Names that are legal in a target language and differ from each other. A name that is legal already is kept, and a
 * property has the first claim to it, so that the other tool's verdicts can be matched with ours.
 */
final class Identifiers {
    private static final Pattern LEGAL = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private final Set<String> reserved;
    private final UniqueNames unique = new UniqueNames();
    private final Map<Object, String> names = new HashMap<>();

    /** The reserved words are in lower case and separated by spaces; they are avoided in any case. */
    Identifiers(Model model, String reservedWords) {
        reserved = Set.copyOf(List.of(reservedWords.strip().split("\\s+")));
        Map<Object, String> wanted = new LinkedHashMap<>();
        model.properties().forEach(property -> wanted.put(property, property.name()));
        model.variables().forEach(variable -> wanted.put(variable, variable.name()));
        model.rules().forEach(rule -> wanted.put(rule.name(), rule.name()));
        wanted.forEach((part, name) -> {
            if (isLegal(name) && unique.reserve(name)) {
                names.put(part, name);
            }
        });
        wanted.forEach((part, name) -> names.computeIfAbsent(part, key -> fresh(name)));
    }

    String of(Property property) {
        return names.computeIfAbsent(property, key -> fresh(property.name()));
    }

    String of(Variable variable) {
        return names.computeIfAbsent(variable, key -> fresh(variable.name()));
    }

    String of(Rule rule) {
        return names.computeIfAbsent(rule.name(), key -> fresh(rule.name()));
    }

    boolean isLegal(String name) {
        return LEGAL.matcher(name).matches() && !reserved.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The legal name nearest to this one. */
    String legal(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^_+", "");
        return isLegal(plain) ? plain : "x_" + plain;
    }

    String fresh(String wanted) {
        return unique.fresh(legal(wanted));
    }

    /** Text that cannot end a comment or a string in any of the targets. */
    static String remark(String text) {
        return text.replaceAll("[^\\w .,:;()=<>!&|+'$-]", "?");
    }
}
