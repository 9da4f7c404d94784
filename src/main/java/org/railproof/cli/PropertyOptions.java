package org.railproof.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railproof.input.Suggestions;
import org.railproof.model.Model;
import org.railproof.model.Property;
import picocli.CommandLine.Option;

/** The choice of properties by name. */
final class PropertyOptions {
    @Option(
            names = "--property",
            paramLabel = "GLOB",
            description = "Only the properties whose names match; * is any text and ? one character. May be repeated.")
    List<String> globs = new ArrayList<>();

    /** The selected names, in the model's order: all of them when the option is not given. */
    List<String> names(Model model) {
        return allNames(model).stream()
                .filter(name -> globs.isEmpty() || globs.stream().anyMatch(glob -> matches(glob, name)))
                .toList();
    }

    /** The usage error, if a pattern matches nothing in any of the models. */
    Optional<String> problem(List<Model> models) {
        List<String> names =
                models.stream().flatMap(model -> allNames(model).stream()).toList();
        return globs.stream()
                .filter(glob -> names.stream().noneMatch(name -> matches(glob, name)))
                .findFirst()
                .map(glob -> "--property '" + glob + "' matches no property" + hint(glob, names));
    }

    private static String hint(String glob, List<String> names) {
        String nearest = Suggestions.didYouMean(glob, names);
        if (!nearest.isEmpty()) {
            return nearest;
        }
        String wider = "*" + glob + "*";
        return names.stream().anyMatch(name -> matches(wider, name))
                ? "; did you mean '" + wider + "'?"
                : "; 'railproof check --list FILE' lists them";
    }

    private static List<String> allNames(Model model) {
        return model.properties().stream().map(Property::name).toList();
    }

    /** Unlike a regular expression, this never goes back further than the last star. */
    static boolean matches(String glob, String name) {
        int inGlob = 0;
        int inName = 0;
        int star = -1;
        int resume = 0;
        while (inName < name.length()) {
            boolean more = inGlob < glob.length();
            if (more && glob.charAt(inGlob) == '*') {
                star = inGlob++;
                resume = inName;
            } else if (more && (glob.charAt(inGlob) == '?' || glob.charAt(inGlob) == name.charAt(inName))) {
                inGlob++;
                inName++;
            } else if (star >= 0) {
                inGlob = star + 1;
                inName = ++resume;
            } else {
                return false;
            }
        }
        return glob.substring(inGlob).chars().allMatch(c -> c == '*');
    }
}
