package org.railproof.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads one YAML document, in which every scalar is text. It is built from events so that limits bite early. */
public final class Yaml {
    private static final int BUFFER = 1 << 16;

    private final Source source;
    private final Diagnostics diagnostics;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private Position position;

    private record Anchored(YamlNode node, long values) {}

    private Yaml(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        position = source.at(1);
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(BUFFER, source.text().length() / 16))
                .build();
        events = new Parse(settings).parseString(source.text()).iterator();
    }

    /**
     * The document's root.
     *
     * @param diagnostics where the nodes report a value of the wrong form when it is asked for
     * @throws BadInputException if the text is not YAML, or is past a limit
     */
    public static YamlNode parse(Source source, Diagnostics diagnostics) {
        Garbling.warnOf(source, diagnostics);
        try {
            return new Yaml(source, diagnostics).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            String context = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> " (" + e.getContext() + " that starts on line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw new BadInputException(source.at(line), "not valid YAML: " + explained(e.getProblem() + context));
        } catch (ReaderException e) {
            String before = source.text().substring(0, Math.max(0, source.text().indexOf(e.getCodePoint())));
            throw new BadInputException(
                    source.at(1 + (int) before.chars().filter(c -> c == '\n').count()),
                    "YAML does not allow the control character U+%04X".formatted(e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new BadInputException(source.position(), "not valid YAML: " + e.getMessage());
        }
    }

    /**
     * As {@link #parse(Source, Diagnostics)}, for a root that must be a mapping. A file of another kind is named as that.
     *
     * @param wanted such as "station file"
     */
    public static YamlNode parse(Source source, Diagnostics diagnostics, String wanted) {
        try {
            YamlNode root = parse(source, diagnostics);
            if (!root.isMap()) {
                throw new BadInputException(root.position(), "this is no " + wanted + ": it has no 'key: value' pairs");
            }
            return root;
        } catch (BadInputException refusal) {
            FileKind.refuseOthers(source, wanted, FileKind.STATION, FileKind.OTHER_SYSTEM);
            throw refusal;
        }
    }

    /** The library's words for a problem, with the cure for those that people run into as they type. */
    private static String explained(String problem) {
        if (problem.contains("(TAB)")) {
            return "a tab stands where only spaces may";
        }
        String plain = problem.replaceFirst("\\. \\(Do not use .* for indentation\\)", "");
        if (plain.contains("character '-'")) {
            return plain + "; write a lone - in quotation marks, or as minus";
        }
        if (plain.contains("escape")) {
            return plain + "; write a path with backslashes in single quotation marks, or in none";
        }
        return plain.contains("could not find expected ':'") ? plain + "; a key needs a colon and then a space" : plain;
    }

    private YamlNode document() {
        next();
        if (next().getEventId() == Event.ID.StreamEnd) {
            throw new BadInputException(source.position(), "the file is empty");
        }
        YamlNode root = node(next(), 0);
        next();
        while (next().getEventId() != Event.ID.StreamEnd) {
            if (!node(next(), 0).isEmpty()) {
                throw new BadInputException(position, "a second YAML document follows '---'; a file holds one");
            }
            next();
        }
        return root;
    }

    private Event next() {
        Event event = events.next();
        int line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(position.line());
        if (line != position.line()) {
            position = source.at(line);
        }
        return event;
    }

    private YamlNode node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new BadInputException(position, "the alias *" + alias.getAlias() + " has no anchor before it");
            }
            count(anchored.values());
            return anchored.node();
        }
        long before = values;
        count(1);
        YamlNode node = event instanceof ScalarEvent scalar
                ? new YamlNode(YamlNode.Form.SCALAR, scalar.getValue(), List.of(), position, diagnostics)
                : collection(event, depth + 1);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private YamlNode collection(Event start, int depth) {
        Position where = position;
        if (depth > Limits.YAML_NESTING) {
            throw new BadInputException(where, "nested deeper than the limit of " + Limits.YAML_NESTING + " levels");
        }
        List<YamlNode> children = new ArrayList<>();
        YamlNode.Form form = start.getEventId() == Event.ID.MappingStart ? YamlNode.Form.MAP : YamlNode.Form.LIST;
        Event previous = start;
        for (Event event = next(); event instanceof NodeEvent; event = next()) {
            YamlNode child = node(event, depth);
            if (form == YamlNode.Form.MAP && children.size() % 2 == 1 && child.isEmpty()) {
                refuseUnspacedColon(previous);
            }
            children.add(child);
            previous = event;
        }
        return new YamlNode(form, "", List.copyOf(children), where, diagnostics);
    }

    /** To YAML, {@code {a:b}} is one key without a value. */
    private void refuseUnspacedColon(Event key) {
        if (key instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getValue().contains(":")) {
            throw new BadInputException(position, "'" + scalar.getValue() + "' needs a space after its colon");
        }
    }

    private void count(long more) {
        values += more;
        if (values > Limits.YAML_VALUES) {
            throw new BadInputException(
                    position, "more than the limit of " + Limits.YAML_VALUES + " values, with aliases expanded");
        }
    }
}
