package org.railproof.station;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a plan as a station file that reads back as an equal plan: one object to a line, with every relay named. */
public final class StationWriter {
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{Nd}_][\\p{L}\\p{Nd}_./-]*");

    private final Plan plan;
    private final StringBuilder text = new StringBuilder();

    private StationWriter(Plan plan) {
        this.plan = plan;
    }

    /** The text of the file; {@code circuits} are the paths that it is to name, relative to itself. */
    public static String yaml(Plan plan, List<String> circuits) {
        return new StationWriter(plan).write(circuits);
    }

    private String write(List<String> circuits) {
        text.append("format: " + StationReader.FORMAT + "\nstation: " + scalar(plan.name()) + "\n");
        if (!circuits.isEmpty()) {
            text.append("circuits: " + (circuits.size() == 1 ? scalar(circuits.get(0)) : list(circuits)) + "\n");
        }
        text.append("lines: " + list(plan.lines()) + "\n");
        List<Machine> apart = plan.machines().stream()
                .filter(machine -> !isInline(machine.id()))
                .toList();
        block("machines", apart, Machine::id, StationWriter::machine);
        block("sections", plan.sections(), Section::id, this::section);
        block("signals", plan.signals(), Signal::id, StationWriter::signal);
        block("level_crossings", plan.levelCrossings(), LevelCrossing::id, StationWriter::levelCrossing);
        block("routes", plan.routes(), Route::id, StationWriter::route);
        return text.toString();
    }

    private <T> void block(String key, List<T> items, Function<T, String> id, Function<T, Map<String, String>> fields) {
        if (!items.isEmpty()) {
            text.append(key + ":\n");
            items.forEach(
                    item -> text.append("  " + scalar(id.apply(item)) + ": " + mapping(fields.apply(item)) + "\n"));
        }
    }

    private boolean isInline(String machine) {
        return plan.pointsOwning(machine).isPresent();
    }

    private Map<String, String> section(Section section) {
        Map<String, String> fields = new LinkedHashMap<>();
        switch (section.kind()) {
            case PLAIN -> fields.put("ends", list(section.neighbours()));
            case POINTS -> {
                fields.put("stem", scalar(section.near().get(0)));
                fields.put("plus", scalar(section.far().get(0)));
                fields.put("minus", scalar(section.far().get(1)));
                fields.put("machine", scalar(section.machines().get(0)));
            }
            case CROSSING -> fields.put("crossing", tracks(section));
            case SINGLE_SLIP, DOUBLE_SLIP -> {
                fields.put(section.kind() == Section.Kind.SINGLE_SLIP ? "single_slip" : "double_slip", tracks(section));
                fields.put("machines", list(section.machines()));
            }
            case COMPOUND ->
                fields.put(
                        "passages",
                        sequence(section.passages().stream()
                                .map(StationWriter::passage)
                                .toList()));
        }
        fields.put("relay", scalar(section.relay()));
        section.machines().stream().filter(this::isInline).forEach(id -> fields.putAll(machine(plan.machine(id))));
        return fields;
    }

    private static String tracks(Section section) {
        return sequence(section.passages().subList(0, 2).stream()
                .map(passage -> list(List.of(passage.from(), passage.to())))
                .toList());
    }

    private static String passage(Passage passage) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("from", scalar(passage.from()));
        fields.put("to", scalar(passage.to()));
        putPositions(fields, passage.points());
        return mapping(fields);
    }

    private static Map<String, String> machine(Machine machine) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("plus_relay", scalar(machine.plusRelay()));
        fields.put("minus_relay", scalar(machine.minusRelay()));
        if (machine.normal() != EndPosition.PLUS) {
            fields.put("normal", machine.normal().toString());
        }
        machine.free().ifPresent(free -> fields.put("free", scalar(free)));
        return fields;
    }

    private static Map<String, String> signal(Signal signal) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("from", scalar(signal.from()));
        fields.put("to", scalar(signal.to()));
        fields.put("green", scalar(signal.green()));
        fields.put("red", scalar(signal.red()));
        return fields;
    }

    private static Map<String, String> levelCrossing(LevelCrossing crossing) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("sections", list(crossing.sections()));
        fields.put("close", scalar(crossing.closeRelay()));
        fields.put("closed", scalar(crossing.closedRelay()));
        return fields;
    }

    private static Map<String, String> route(Route route) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("signal", scalar(route.signal()));
        fields.put("path", list(route.path()));
        putList(fields, "overlap", route.overlap());
        putPositions(fields, route.points());
        putList(fields, "stop", route.stop());
        fields.put("signal_release", scalar(route.signalRelease()));
        fields.put("release", list(route.release()));
        putList(fields, "conflicts", route.conflicts());
        fields.put("lock", scalar(route.lock()));
        return fields;
    }

    private static void putList(Map<String, String> fields, String key, List<String> ids) {
        if (!ids.isEmpty()) {
            fields.put(key, list(ids));
        }
    }

    private static void putPositions(Map<String, String> fields, Map<String, EndPosition> positions) {
        Map<String, String> written = new LinkedHashMap<>();
        positions.forEach((machine, position) -> written.put(scalar(machine), position.toString()));
        if (!written.isEmpty()) {
            fields.put("points", mapping(written));
        }
    }

    private static String mapping(Map<String, String> fields) {
        List<String> pairs = new ArrayList<>();
        fields.forEach((key, value) -> pairs.add(key + ": " + value));
        return "{" + String.join(", ", pairs) + "}";
    }

    private static String list(List<String> ids) {
        return sequence(ids.stream().map(StationWriter::scalar).toList());
    }

    private static String sequence(List<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    private static String scalar(String value) {
        return BARE.matcher(value).matches()
                ? value
                : value.codePoints().mapToObj(StationWriter::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE,
                    Character.UNASSIGNED -> "\\U%08X".formatted(character);
            default -> (character == '"' || character == '\\' ? "\\" : "") + Character.toString(character);
        };
    }
}
