package org.railproof.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;

/** Turns bytes into text, however an editor or a spreadsheet saved them. */
final class Decoding {
    private static final int SAMPLE = 400;

    private Decoding() {}

    static String decode(Path file, byte[] bytes) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw refusal(file, "this is a workbook, document or zip archive; save it as plain text or CSV");
        }
        if (startsWith(bytes, '%', 'P', 'D', 'F', '-')) {
            throw refusal(file, "this is a PDF document, not text");
        }
        Optional<Charset> marked = markedCharset(bytes);
        String text = marked.isPresent()
                ? strictly(bytes, marked.get())
                        .orElseThrow(() -> refusal(
                                file, "the file starts as " + marked.get() + " text, but is damaged or cut short"))
                : strictly(bytes, UTF_8).orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
        if (text.indexOf('\0') >= 0) {
            throw refusal(file, "this is a binary file, not text");
        }
        return text;
    }

    /** Without byte-order marks or DOS's end mark, and with one spelling of line ends, spaces and accents. */
    static String tidy(String text) {
        String tidied = text.replace("\uFEFF", "")
                .replace('\u00A0', ' ')
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (tidied.endsWith("\u001A")) {
            tidied = tidied.substring(0, tidied.length() - 1);
        }
        return tidied.chars().anyMatch(c -> c >= 0x300) ? Normalizer.normalize(tidied, Normalizer.Form.NFC) : tidied;
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (mostlyZero(bytes, 1) && !mostlyZero(bytes, 0))) {
            return Optional.of(UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (mostlyZero(bytes, 0) && !mostlyZero(bytes, 1))) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** In UTF-16 without a mark, every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] bytes, int offset) {
        int end = Math.min(bytes.length, SAMPLE);
        int zeros = 0;
        for (int i = offset; i < end; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > end;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static BadInputException refusal(Path file, String message) {
        return new BadInputException(Position.of(file), message);
    }
}
