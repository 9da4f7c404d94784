package org.railproof.subject;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.input.Diagnostic;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.input.Yaml;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.output.Text;

/** A YAML file that describes a system other than a relay station, with the keys that all such files share. */
public record SystemFile(Source source, YamlNode root, YamlFields fields, Diagnostics diagnostics) {
    private static final int FORMAT = 1;

    /** Parses the file, and checks its version, its {@code system} and its keys. */
    public static SystemFile open(Source source, String system, String... ownKeys) {
        Diagnostics diagnostics = new Diagnostics();
        YamlNode root = Yaml.parse(source, diagnostics);
        root.checkFormat(system + " file", FORMAT);
        String[] keys = Stream.concat(Stream.of("format", "system", "name"), Stream.of(ownKeys))
                .toArray(String[]::new);
        YamlFields fields = root.fields("the file", keys);
        fields.required("system").keyword(system);
        return new SystemFile(source, root, fields, diagnostics);
    }

    /** The given name, or else the file's. */
    public String name() {
        return fields.optional("name")
                .map(YamlNode::text)
                .orElse(String.valueOf(source.path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    /** Whether the key is there, even with nothing after it. */
    public boolean mentions(String key) {
        return root.peek(key).isPresent();
    }

    /** The errors that the key {@code flaws} asks for. Each gets a warning, so that no report hides it. */
    public <F extends Enum<F>> Set<F> flaws(Class<F> type) {
        Set<F> flaws = EnumSet.noneOf(type);
        for (YamlNode node : fields.optional("flaws").map(YamlNode::list).orElse(List.of())) {
            node.keyword(type).ifPresent(flaw -> {
                flaws.add(flaw);
                diagnostics.warning(
                        node.position(),
                        "this is not the published protocol: it has the flaw "
                                + flaw.name().toLowerCase(Locale.ROOT));
            });
        }
        return flaws;
    }

    /** Reports each of the other keys that is present, since the given one already settles what they would say. */
    public void exclude(String given, String... others) {
        for (String other : others) {
            if (!other.equals(given)) {
                fields.optional(other)
                        .ifPresent(node -> node.error("'" + other + "' cannot be given with '" + given + "'"));
            }
        }
    }

    /** Refuses a system whose model would have too many parts to be built. */
    public void limit(long size, long most, String what) {
        if (size > most) {
            diagnostics.error(
                    source.position(),
                    "the model is too large: " + Text.number(size) + " " + what + "; the limit is "
                            + Text.number(most));
        }
    }

    public List<String> warnings() {
        return diagnostics.warnings().stream().map(Diagnostic::toString).toList();
    }
}
