package org.railproof.evidence;

import java.util.stream.Stream;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** Names that cannot collide with a model's own, which may be any text. */
final class FreshNames {
    private FreshNames() {}

    /** A text that no variable's or rule's name starts with. */
    static String prefix(Model model) {
        int longest = Stream.concat(
                        model.variables().stream().map(Variable::name),
                        model.rules().stream().map(Rule::name))
                .mapToInt(name -> (int) name.chars().takeWhile(c -> c == '%').count())
                .max()
                .orElse(0);
        return "%".repeat(longest + 1);
    }
}
