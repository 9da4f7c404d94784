package org.railproof.station;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Garbling;
import org.railproof.input.Sheet;
import org.railproof.input.Sheet.Row;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.station.Place.Kind;

/** Reads a route table from a CSV file: a route to a row, under the keys of a station file as headings. */
final class RouteTableReader {
    private static final String ROUTE = "route";
    private static final List<String> HEADINGS =
            Stream.concat(Stream.of(ROUTE), StationReader.ROUTE_KEYS.stream()).toList();
    private static final List<String> REQUIRED = List.of(ROUTE, "signal", "path");
    private static final Set<String> REMARKS = Set.of("note", "notes", "comment", "comments", "remark", "remarks");
    private static final Pattern MACHINE_HEADING = Pattern.compile("(?i)(?:points?|machine)\\s+(.+)");
    private static final String SIGN = "[-+\u2212\u2013\u2014]";
    private static final Pattern SETTING = Pattern.compile(
            "(?i)(.+?)\\s?(?:[:=]\\s?)?(" + SIGN + "|(?<=[\\s:=])(?:plus|minus))|(" + SIGN + ")\\s?(.+)");
    /** The space before a position that stands apart from its machine, as in {@code 01: plus} and {@code 01 +}. */
    private static final Pattern LOOSE_POSITION =
            Pattern.compile("(?i)(?: ?[:=] ?| )(?=(?:" + SIGN + "|plus|minus)(?:$|[ ,;]))");

    private final Source source;
    private final Plan layout;
    private final Places places;
    private final Diagnostics diagnostics;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> machineColumns = new LinkedHashMap<>();
    private final Map<BigDecimal, String> paddedSections = new HashMap<>();

    RouteTableReader(Source source, Plan layout, Places places, Diagnostics diagnostics) {
        this.source = source;
        this.layout = layout;
        this.places = places;
        this.diagnostics = diagnostics;
        layout.sections().stream()
                .map(Section::id)
                .filter(id -> id.startsWith("0"))
                .forEach(id -> Findings.number(id).ifPresent(value -> paddedSections.putIfAbsent(value, id)));
    }

    List<Route> read() {
        Garbling.warnOf(source, diagnostics);
        Sheet sheet = Sheet.read(source, RouteTableReader::isHeader).orElseThrow(this::headless);
        readHeader(sheet);
        List<String> missing =
                REQUIRED.stream().filter(key -> !columns.containsKey(key)).toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    sheet.header().position(), "the route table lacks the column " + String.join(" and ", missing));
        }
        if (sheet.rows().isEmpty()) {
            throw new BadInputException(sheet.header().position(), "the route table has no row under its header");
        }
        Set<String> ids = sheet.rows().stream().map(row -> cell(row, ROUTE)).collect(Collectors.toSet());
        Map<String, Row> seen = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (Row row : sheet.rows()) {
            String id = cell(row, ROUTE);
            Row first = seen.putIfAbsent(id, row);
            if (id.isEmpty()) {
                diagnostics.error(row.position(), "this row has no route id");
            } else if (first != null) {
                diagnostics.error(
                        row.position(),
                        "route " + id + " is given twice; the first is on line "
                                + first.position().line()
                                + (Findings.number(id).isPresent()
                                        ? ". A spreadsheet may have dropped a leading zero from one of them"
                                        : ""));
            } else {
                routes.add(route(id, row, ids));
            }
        }
        return routes;
    }

    private BadInputException headless() {
        FileKind.refuseOthers(source, "route table", FileKind.TABLE);
        return new BadInputException(
                source.position(),
                "this route table has no header: a row that names the columns route, signal and path,"
                        + " separated by commas, semicolons or tabs");
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                        .map(RouteTableReader::key)
                        .filter(HEADINGS::contains)
                        .distinct()
                        .count()
                >= 2;
    }

    private static String key(String heading) {
        String key = heading.toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
        return key.equals("id") || key.equals("route_id") ? ROUTE : key;
    }

    private void readHeader(Sheet sheet) {
        Row header = sheet.header();
        for (int column = 0; column < header.cells().size(); column++) {
            if (!header.cell(column).isEmpty() && !REMARKS.contains(key(header.cell(column)))) {
                readHeading(header, column);
            }
        }
        for (Row row : sheet.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (header.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
                    diagnostics.error(
                            row.position(),
                            "'" + row.cell(column) + "' stands in column " + (column + 1)
                                    + ", which has no heading; a list that holds the separator needs quotation marks");
                    break;
                }
            }
        }
    }

    private void readHeading(Row header, int column) {
        String heading = header.cell(column);
        Matcher prefixed = MACHINE_HEADING.matcher(heading);
        String machine = !layout.isMachine(heading) && prefixed.matches() ? prefixed.group(1) : heading;
        boolean isKey = HEADINGS.contains(key(heading));
        if (!isKey && !layout.isMachine(machine)) {
            String hint = Suggestions.didYouMean(heading, HEADINGS);
            if (hint.isEmpty()) {
                hint = Findings.hint(
                        machine, layout.machines().stream().map(Machine::id).toList());
            }
            diagnostics.error(
                    header.position(),
                    "the route table has an unknown column '" + heading + "'"
                            + (hint.isEmpty()
                                    ? "; its columns are " + String.join(", ", HEADINGS)
                                            + ", note, and one for each machine"
                                    : hint));
        } else if ((isKey ? columns.put(key(heading), column) : machineColumns.put(machine, column)) != null) {
            diagnostics.error(header.position(), "the route table has the column '" + heading + "' twice");
        }
    }

    private Route route(String id, Row row, Set<String> routeIds) {
        places.note(Kind.ROUTE.of(id), row.position());
        if (cell(row, "signal").isEmpty()) {
            diagnostics.error(row.position(), "route " + id + " has no signal");
            places.markUnreadable(Kind.ROUTE.of(id).at("signal"));
        }
        List<String> path = sections(row, "path");
        List<String> release = sections(row, "release");
        String signalRelease = cell(row, "signal_release");
        return new Route(
                id,
                cell(row, "signal"),
                path,
                sections(row, "overlap"),
                positions(id, row),
                list(cell(row, "stop"), layout::isSignal),
                signalRelease.isEmpty() && !path.isEmpty() ? path.get(0) : signalRelease,
                release.isEmpty() ? Route.defaultRelease(path) : release,
                list(cell(row, "conflicts"), routeIds::contains),
                cell(row, "lock"));
    }

    private List<String> sections(Row row, String key) {
        String cell = cell(row, key);
        // Where 1 and 01 both exist, the loss of a zero breaks no look-up.
        Findings.number(cell)
                .map(paddedSections::get)
                .filter(padded -> !padded.equals(cell) && layout.isSection(cell))
                .ifPresent(padded -> diagnostics.warning(
                        row.position(),
                        key + " names section " + cell + "; check that a spreadsheet has not turned " + padded
                                + " into " + cell));
        return list(cell, layout::isSection);
    }

    private Map<String, EndPosition> positions(String route, Row row) {
        Map<String, EndPosition> positions = new LinkedHashMap<>();
        String settings = LOOSE_POSITION
                .matcher(cell(row, "points").replaceAll("[ \\t]+", " ").replace('\n', ','))
                .replaceAll(":");
        for (String setting : list(settings, this::isSetting)) {
            Matcher parts = SETTING.matcher(setting);
            if (!parts.matches()) {
                diagnostics.error(
                        row.position(),
                        "route " + route + " has '" + setting + "' in points; write a machine and its position,"
                                + " as in 01+ or 01-"
                                + (Findings.number(setting).isPresent() ? ". A spreadsheet turns +01 into 1" : ""));
            } else if (parts.group(1) == null) {
                put(positions, route, row, parts.group(4), parts.group(3));
            } else {
                put(positions, route, row, parts.group(1), parts.group(2));
            }
        }
        machineColumns.forEach((machine, column) -> {
            if (!row.cell(column).isEmpty()) {
                put(positions, route, row, machine, row.cell(column));
            }
        });
        return positions;
    }

    private boolean isSetting(String text) {
        Matcher parts = SETTING.matcher(text);
        return parts.matches() && layout.isMachine(parts.group(parts.group(1) == null ? 4 : 1));
    }

    private void put(Map<String, EndPosition> positions, String route, Row row, String machine, String written) {
        Optional<EndPosition> position = EndPosition.parse(written);
        if (position.isEmpty()) {
            diagnostics.error(
                    row.position(),
                    "route " + route + " has '" + written + "' for machine " + machine + "; write + or -");
        } else if (positions.put(machine, position.get()) != null) {
            diagnostics.error(row.position(), "route " + route + " gives machine " + machine + " a position twice");
        }
    }

    /** Commas, semicolons and line breaks separate; so do spaces, but not within an id that exists. */
    private static List<String> list(String cell, Predicate<String> isId) {
        if (isId.test(cell)) {
            return List.of(cell);
        }
        // A lone dash is how tables say "none".
        if (EndPosition.parse(cell).equals(Optional.of(EndPosition.MINUS))) {
            return List.of();
        }
        return Stream.of(cell.split("[,;\\n]"))
                .map(String::strip)
                .flatMap(item -> isId.test(item) ? Stream.of(item) : Stream.of(item.split("\\s+")))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private String cell(Row row, String key) {
        Integer column = columns.get(key);
        return column == null ? "" : row.cell(column);
    }
}
