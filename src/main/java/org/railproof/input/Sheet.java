package org.railproof.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file as a spreadsheet saves it: the header, and the rows under it that hold anything. */
public record Sheet(Row header, List<Row> rows) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_ROWS = 50;
    /** How people keep a spreadsheet from reading text as a number or a formula. */
    private static final Pattern PROTECTED = Pattern.compile("=\"(.*)\"|'([-+=0-9].*)", Pattern.DOTALL);

    /** The cells of a row, without the space around them. */
    public record Row(List<String> cells, Position position) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Finds the separator as the one that gives a header; any title above the header is skipped. */
    public static Optional<Sheet> read(Source source, Predicate<List<String>> isHeader) {
        for (char separator : SEPARATORS) {
            Optional<Sheet> sheet = read(source, separator, isHeader);
            if (sheet.isPresent()) {
                return sheet;
            }
        }
        return Optional.empty();
    }

    private static Optional<Sheet> read(Source source, char separator, Predicate<List<String>> isHeader) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        int titles = 0;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(record.stream().map(Sheet::tidy).toList(), source.at(line));
                line = (int) parser.getCurrentLineNumber() + 1;
                if (row.cells().stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (!rows.isEmpty() || isHeader.test(row.cells())) {
                    rows.add(row);
                } else if (++titles > MOST_TITLE_ROWS) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!rows.isEmpty()) {
                throw new BadInputException(
                        source.at(line), "not valid CSV: a quotation mark in this row is never closed");
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Sheet(rows.get(0), rows.subList(1, rows.size())));
    }

    private static String tidy(String cell) {
        String text = cell.replace('\u00A0', ' ').strip();
        Matcher guarded = PROTECTED.matcher(text);
        return guarded.matches() ? guarded.group(text.startsWith("=") ? 1 : 2) : text;
    }
}
