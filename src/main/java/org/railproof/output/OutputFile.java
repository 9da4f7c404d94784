package org.railproof.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A path that is known to be writable and to be no input. Claim it before long work. A write replaces the file whole
 * or not at all. Every failure is an {@link OutputException}.
 */
public final class OutputFile {
    private final Path path;

    /** Writes a file's content to a stream or writer, which it need not close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Checks that the path can be written and is none of the inputs, under any name. It changes nothing. */
    public static OutputFile claim(Path path, Collection<Path> inputs) {
        OutputFile file = new OutputFile(path);
        for (Path input : inputs) {
            if (file.isAt(input)) {
                throw new OutputException(path, "that would overwrite the input " + input);
            }
        }
        file.probe();
        return file;
    }

    /** As {@link #claim}, for a file that the user goes on to edit, and that must not exist yet. */
    public static OutputFile claimNew(Path path) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new OutputException(path, "the file exists already; remove it or choose another name");
        }
        OutputFile file = new OutputFile(path);
        file.probe();
        return file;
    }

    /** Makes a folder, and those above it, where they are missing. */
    public static void createFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new OutputException(folder, "it is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Whether the other path names this file, which need not exist yet. */
    public boolean isAt(Path other) {
        try {
            return (Files.exists(path) && Files.exists(other))
                    ? !isDevice() && Files.isSameFile(path, other)
                    : resolved(path).equals(resolved(other));
        } catch (IOException e) {
            return false;
        }
    }

    /** In UTF-8. */
    public void write(String text) {
        writeText(out -> out.write(text));
    }

    /** In UTF-8. */
    public void writeText(Content<Writer> content) {
        writeBytes(out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.close();
        });
    }

    public void writeBytes(Content<OutputStream> content) {
        try {
            if (isDevice()) {
                fill(path, content, StandardOpenOption.APPEND);
            } else {
                replace(resolved(path), content);
            }
        } catch (IOException e) {
            throw failure(path, e);
        } catch (RuntimeException e) {
            // Libraries wrap a failed write in exceptions of their own.
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException failed) {
                    throw failure(path, failed);
                }
            }
            throw e;
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path draft = draftFor(target);
        draft.toFile().deleteOnExit();
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content<OutputStream> content, StandardOpenOption how) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
            content.writeTo(out);
        }
    }

    private void probe() {
        if (Files.isDirectory(path)) {
            throw new OutputException(path, "it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new OutputException(path, "the file is read-only");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new OutputException(path, "there is no folder " + path.getParent());
        }
        try {
            if (!Files.exists(path) && !Files.notExists(path)) {
                // Throws with the reason, such as a name that is too long.
                Files.size(path);
            }
            if (!isDevice()) {
                Files.delete(Files.createFile(draftFor(resolved(path))));
            }
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** A terminal, pipe or the like, which is written in place. /dev/stdout is one even when it leads to a file. */
    private boolean isDevice() {
        Path absolute = path.toAbsolutePath();
        return absolute.startsWith("/dev/stdout")
                || absolute.startsWith("/dev/stderr")
                || absolute.startsWith("/dev/fd")
                || (Files.exists(path) && !Files.isRegularFile(path));
    }

    private static Path resolved(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        return folder == null || Files.exists(absolute)
                ? absolute.toRealPath()
                : folder.toRealPath().resolve(absolute.getFileName());
    }

    private static Path draftFor(Path target) {
        return target.resolveSibling(
                ".railproof-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static OutputException failure(Path path, IOException e) {
        if (e instanceof AccessDeniedException) {
            return new OutputException(path, "permission denied");
        }
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return new OutputException(path, reason == null ? "the system refuses a file there" : reason);
    }
}
