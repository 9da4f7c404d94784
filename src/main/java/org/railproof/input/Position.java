package org.railproof.input;

import java.nio.file.Path;

/**
 * A place in a file.
 *
 * @param line counts from 1; 0 stands for the file as a whole
 */
public record Position(Path file, int line) {

    /** The file as a whole. */
    public static Position of(Path file) {
        return new Position(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file.toString() : file + ":" + line;
    }
}
