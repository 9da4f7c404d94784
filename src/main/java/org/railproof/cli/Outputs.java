package org.railproof.cli;

import java.nio.file.Path;
import java.util.Collection;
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
                    path, "that would overwrite a file that is no report, but an input for Railproof");
        }
        return file;
    }
}
