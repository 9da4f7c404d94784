package org.railproof.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** A stream of lines for people to read. All text passes {@link Text#printable}, and colour is never the only cue. */
public final class Terminal {
    private static final int WIDTH = 100;

    private final PrintWriter writer;
    private final Colour colour;

    /** Whether styles are shown. */
    public enum Colour {
        ON,
        OFF
    }

    /** How a line stands out. */
    public enum Style {
        PLAIN(""),
        HEADING("1"),
        QUIET("2"),
        GOOD("1;32"),
        BAD("1;31"),
        WARNING("1;33");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    public Terminal(PrintWriter writer, Colour colour) {
        this.writer = writer;
        this.colour = colour;
    }

    public void blank() {
        line("");
    }

    public void line(String text) {
        line(Style.PLAIN, text);
    }

    public void line(Style style, String text) {
        String safe = Text.printable(text);
        boolean plain = colour == Colour.OFF || style == Style.PLAIN;
        writer.println(plain ? safe : "\u001B[" + style.code + "m" + safe + "\u001B[0m");
    }

    /** Text broken at spaces, after a label on its first line and as much indentation on the others. */
    public void paragraph(Style style, String label, String text) {
        String indent = " ".repeat(label.length());
        String prefix = label;
        for (String given : text.split("\n", -1)) {
            for (String part : wrap(given, WIDTH - label.length())) {
                line(style, (prefix + part).stripTrailing());
                prefix = indent;
            }
        }
    }

    private static List<String> wrap(String text, int width) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        while (text.length() - start > width) {
            int space = text.lastIndexOf(' ', start + width);
            space = space > start ? space : text.indexOf(' ', start + 1);
            if (space < 0) {
                break;
            }
            parts.add(text.substring(start, space));
            start = space + 1;
        }
        parts.add(text.substring(start));
        return parts;
    }
}
