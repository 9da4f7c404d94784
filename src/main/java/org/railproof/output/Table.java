package org.railproof.output;

import java.util.ArrayList;
import java.util.List;

/** Aligned columns for a terminal. A column of numbers is aligned to the right. */
public final class Table {
    private final List<Row> rows = new ArrayList<>();

    private record Row(Terminal.Style style, List<String> cells) {}

    public Table(List<String> headings) {
        add(Terminal.Style.HEADING, headings);
    }

    /** Adds a row with a cell for each heading. */
    public void add(Terminal.Style style, List<String> cells) {
        rows.add(new Row(style, cells.stream().map(Text::printable).toList()));
    }

    public void print(Terminal terminal) {
        List<String> formats = new ArrayList<>();
        for (int column = 0; column < rows.get(0).cells().size(); column++) {
            formats.add(format(column));
        }
        String format = String.join("  ", formats);
        rows.forEach(row -> terminal.line(
                row.style(), format.formatted(row.cells().toArray()).stripTrailing()));
    }

    private String format(int column) {
        List<String> cells = rows.stream().map(row -> row.cells().get(column)).toList();
        boolean numeric = column > 0 && cells.stream().skip(1).allMatch(cell -> cell.matches("[-0-9,./]*"));
        int width = cells.stream().mapToInt(String::length).max().orElseThrow();
        return "%" + (numeric ? "" : "-") + Math.max(1, width) + "s";
    }
}
