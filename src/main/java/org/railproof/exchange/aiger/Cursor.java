package org.railproof.exchange.aiger;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.output.Text;

/** Reads the lines and packed numbers of an AIGER file in order. */
final class Cursor {
    private final Path file;
    private final byte[] bytes;
    private int offset;
    private int line;
    private boolean pastLines;

    Cursor(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    boolean atEnd() {
        return offset >= bytes.length;
    }

    /** The next line that is not blank, or an empty text at the end. */
    String line() {
        String text = "";
        while (text.isEmpty() && !atEnd()) {
            int start = offset;
            while (!atEnd() && bytes[offset] != '\n') {
                offset++;
            }
            text = new String(bytes, start, offset++ - start, StandardCharsets.UTF_8).strip();
            line++;
        }
        return text;
    }

    int[] numbers(String what, int least, int most) {
        return numbers(line(), what, least, most);
    }

    int[] numbers(String text, String what, int least, int most) {
        if (text.isEmpty()) {
            throw error("expected " + what + ", but the file ends");
        }
        List<String> words = List.of(text.split("\\s+", most + 1));
        if (words.size() < least || words.size() > most || !words.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
            String count = least == most ? Text.count(least, "number") : least + " to " + most + " numbers";
            throw error("expected " + what + " as " + count + " of at most nine digits");
        }
        return words.stream().mapToInt(Integer::parseInt).toArray();
    }

    /** A number of the binary gate section: seven bits to a byte, the lowest first. */
    long packed() {
        pastLines = true;
        long value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            if (atEnd()) {
                throw error("the file ends among the gates");
            }
            byte next = bytes[offset++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw error("a gate's number is too long");
    }

    Position position() {
        return new Position(file, pastLines ? 0 : line);
    }

    BadInputException error(String message) {
        return new BadInputException(position(), pastLines ? message + " (byte " + offset + ")" : message);
    }
}
