package org.railproof.output;

import java.util.List;

/** A Markdown page, in which all text stays text. */
public final class Markdown {
    private final StringBuilder out = new StringBuilder();

    public Markdown(String title) {
        out.append("# ").append(escaped(title)).append('\n');
    }

    public Markdown heading(String text) {
        out.append("\n## ").append(escaped(text)).append('\n');
        return this;
    }

    public Markdown paragraph(String text) {
        out.append('\n').append(escaped(text)).append('\n');
        return this;
    }

    /** A picture from a file beside the page, whose name needs no escaping. */
    public Markdown image(String description, String file) {
        out.append("\n![")
                .append(escaped(description))
                .append("](")
                .append(file)
                .append(")\n");
        return this;
    }

    public Markdown table(List<String> headings, List<List<String>> rows) {
        out.append('\n');
        row(headings);
        out.append("|---".repeat(headings.size())).append("|\n");
        rows.forEach(this::row);
        return this;
    }

    private void row(List<String> cells) {
        cells.forEach(cell -> out.append("| ").append(escaped(cell)).append(' '));
        out.append("|\n");
    }

    /** An underscore after a letter or digit opens no emphasis, so names stay readable. */
    private static String escaped(String text) {
        return Text.printable(text).replaceAll("[\\\\`*\\[\\]<>|&~]|(?<![\\p{L}\\p{N}])_", "\\\\$0");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
