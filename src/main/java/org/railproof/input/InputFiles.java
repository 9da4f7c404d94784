package org.railproof.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Reads bytes, for binary formats and digests. Text is read through {@link Source}. */
public final class InputFiles {
    private static final int NEIGHBOURS_TRIED = 2000;

    private InputFiles() {}

    /** At most {@link Limits#FILE_BYTES}. */
    public static byte[] bytes(Path path) {
        return bytes(path, Limits.FILE_BYTES);
    }

    static byte[] bytes(Path path, int limit) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(Position.of(path), "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (Files.size(path) <= limit) {
                // A pipe has no size, so the reading is bounded too.
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new BadInputException(
                    Position.of(path), "the file is larger than the limit of " + (limit >> 20) + " MB");
        } catch (NoSuchFileException e) {
            throw new BadInputException(Position.of(path), "no such file" + didYouMean(path));
        } catch (AccessDeniedException e) {
            throw new BadInputException(Position.of(path), "no permission to read the file");
        } catch (IOException e) {
            throw new BadInputException(Position.of(path), "cannot read the file: " + e.getMessage());
        }
    }

    /** The first bytes; none if the file cannot be read. */
    static byte[] head(Path path, int length) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(length);
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** The digest of a file's bytes; empty for what is no file, such as a pipe, which cannot be read again. */
    public static String sha256(Path path) {
        return Files.isRegularFile(path) ? sha256(bytes(path)) : "";
    }

    /** The SHA-256 digest in hexadecimal, as sha256sum prints it. */
    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    static String didYouMean(Path missing) {
        Path folder = missing.toAbsolutePath().getParent();
        if (folder == null) {
            return "";
        }
        try (Stream<Path> neighbours = Files.list(folder)) {
            return Suggestions.didYouMean(
                    String.valueOf(missing.getFileName()),
                    neighbours
                            .limit(NEIGHBOURS_TRIED)
                            .map(each -> String.valueOf(each.getFileName()))
                            .sorted()
                            .toList());
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    /** The file's name without its extension, for a system that has no name of its own. */
    public static String stem(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
