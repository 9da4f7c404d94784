package org.railproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.load.LoadOptions;
import org.railproof.load.Loader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a command that takes several. Each is a system, except that RSL-SAL files are the parts of one. */
final class FileArguments {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A station, circuits, another system's YAML file, RSL-SAL or AIGER; the content tells which.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--separately", description = "Do not join several RSL-SAL files into one system.")
    boolean separately;

    /** A file for each system, and how to read them. */
    record Systems(List<Path> files, LoadOptions options) {}

    Systems systems() {
        LoadOptions options = input.options();
        if (separately || files.size() == 1 || !files.stream().allMatch(Loader::isJoinable)) {
            return new Systems(files, options);
        }
        List<Path> parts =
                Stream.concat(files.stream().skip(1), options.joined().stream()).toList();
        return new Systems(
                files.subList(0, 1),
                new LoadOptions(options.circuits(), options.unsafeTable(), parts, options.natBound()));
    }
}
