package org.railproof.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.railproof.input.FileKind;
import org.railproof.output.OutputException;
import org.railproof.output.OutputFile;

/** Claims the files that commands derive from their inputs, which must not replace a user's own work. */
final class Outputs {
    private Outputs() {}

    /**
     * As {@link OutputFile#claim}. It also refuses a station, circuits or the like that is no input of this run, as in
     * {@code verify --json *.yaml}.
     *
     * @param own the kinds of input that the command itself writes
     */
    static OutputFile claim(Path path, Collection<Path> inputs, FileKind... own) {
        OutputFile file = OutputFile.claim(path, inputs);
        if (path.toFile().isFile() && FileKind.isUsersWork(path, own)) {
            throw new OutputException(
                    path, "that would overwrite an input for Railproof, which this command does not write");
        }
        return file;
    }

    /** As {@link #claim} for each path, no two of which may name one file. */
    static void claimAll(List<Path> paths, Collection<Path> inputs) {
        for (int i = 0; i < paths.size(); i++) {
            if (paths.subList(0, i).stream().anyMatch(claim(paths.get(i), inputs)::isAt)) {
                throw new OutputException(paths.get(i), "it is named for two outputs");
            }
        }
    }
}
