package org.railproof.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A YAML mapping with fixed keys, from {@link YamlNode#fields}. Ask for keys as they were declared there. */
public final class YamlFields {
    private final YamlNode node;
    private final String owner;
    private final Diagnostics diagnostics;
    private final Map<String, YamlNode> values = new HashMap<>();
    private final Set<String> misspelt = new HashSet<>();

    YamlFields(YamlNode node, String owner, List<String> keys, Diagnostics diagnostics) {
        this.node = node;
        this.owner = owner;
        this.diagnostics = diagnostics;
        node.entries().forEach(entry -> add(entry, keys));
    }

    private void add(YamlNode.Entry entry, List<String> keys) {
        String written = YamlNode.fold(entry.key());
        Optional<String> key = keys.stream()
                .filter(each -> YamlNode.fold(each).equals(written))
                .findFirst();
        if (key.isEmpty()) {
            Suggestions.nearest(entry.key(), keys).ifPresent(misspelt::add);
            String hint = Suggestions.didYouMean(entry.key(), keys);
            diagnostics.error(
                    entry.position(),
                    owner + " has an unknown key '" + entry.key() + "'"
                            + (hint.isEmpty() ? "; its keys are " + String.join(", ", keys) : hint));
        } else if (values.putIfAbsent(key.get(), entry.value()) != null) {
            diagnostics.error(entry.position(), owner + " has the key '" + key.get() + "' twice");
        }
    }

    public Position position() {
        return node.position();
    }

    public boolean has(String key) {
        return optional(key).isPresent();
    }

    /** The value; if the key is missing, that is reported, and the result is empty and reports nothing more. */
    public YamlNode required(String key) {
        YamlNode value = values.get(key);
        if (value != null) {
            return value;
        }
        if ((node.isMap() || node.isEmpty()) && !misspelt.contains(key)) {
            node.error(owner + " lacks the key '" + key + "'");
        }
        return new YamlNode(YamlNode.Form.MISSING, "", List.of(), position(), diagnostics);
    }

    /** The value, unless the key is missing or nothing follows it. */
    public Optional<YamlNode> optional(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
    }

    /** The scalars of an optional list. */
    public List<String> texts(String key) {
        return optional(key).map(YamlNode::texts).orElse(List.of());
    }

    /** The entries of an optional mapping. */
    public List<YamlNode.Entry> entries(String key) {
        return optional(key).map(YamlNode::entries).orElse(List.of());
    }
}
