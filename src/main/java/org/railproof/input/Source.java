package org.railproof.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The text of a file, decoded, with LF for each line end. */
public record Source(Path path, String text) {

    public Source {
        text = Decoding.tidy(text);
    }

    /** Reads UTF-8, UTF-16, UTF-32 or Windows-1252, of at most {@link Limits#FILE_BYTES}. */
    public static Source read(Path path) {
        return read(path, Limits.FILE_BYTES);
    }

    public static Source read(Path path, int byteLimit) {
        return decode(path, InputFiles.bytes(path, byteLimit));
    }

    public static Source decode(Path path, byte[] bytes) {
        return new Source(path, Decoding.decode(path, bytes));
    }

    /** Text that comes from no file, under a name for its diagnostics. */
    public static Source of(String name, String text) {
        return new Source(Path.of(name), text);
    }

    /** Reads the file that another one names at this position, relative to that one's folder. */
    public static Source readNamedAt(Position position, String name) {
        Path path;
        try {
            path = position.file().resolveSibling(name);
            if (!Files.exists(path)) {
                path = position.file().resolveSibling(name.replace('\\', '/'));
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(position, "'" + name + "' cannot be a file's name here: " + e.getReason());
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(position, "there is no file '" + path + "'" + InputFiles.didYouMean(path));
        }
        return read(path);
    }

    /** Line {@code n} is at index {@code n - 1}. */
    public List<String> lines() {
        return text.lines().toList();
    }

    public Position at(int line) {
        return new Position(path, line);
    }

    /** The file as a whole. */
    public Position position() {
        return Position.of(path);
    }
}
