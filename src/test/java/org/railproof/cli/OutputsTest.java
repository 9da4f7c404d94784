package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "faults stations/stenstrup.yaml --json",
                "merge a.json b.json -o",
                "recheck src/test/resources/evidence/interlock.circuits src/test/resources/evidence/format-1.cert --smtlib",
                "compare stations/stenstrup.yaml --sal stations/stenstrup-sal-2012.tsv --markdown",
                "export stations/stenstrup.yaml --to rsl -o",
                "draw stations/stenstrup.yaml -o",
                "wire stations/stenstrup.yaml -o"
            })
    void noCommandReplacesAnotherStation(String command) {
        Path other = Samples.write(folder, "other.yaml", Samples.starter());
        Cli run = Cli.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(other)).toArray());
        assertThat(run.err()).contains("an input for Railproof");
        assertThat(run.status()).isEqualTo(2);
        assertThat(other).hasContent(Samples.starter());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export --to rsl",
                "export --to aiger",
                "export --to sal",
                "export --to promela",
                "export --to vmt",
                "draw",
                "wire",
                "routes"
            })
    void aCommandReplacesItsOwnOutput(String command) {
        Object[] args = Stream.concat(
                        Stream.of(command.split(" ")),
                        Stream.of("stations/stenstrup.yaml", "-o", folder.resolve("out")))
                .toArray();
        Cli.run(args);
        assertThat(folder.resolve("out")).isNotEmptyFile();
        assertThat(Cli.run(args).status()).isZero();
    }

    @Test
    void generateKeepsAFileThatWasEdited() throws IOException {
        Cli.run("generate", "line-1x2", "-o", folder);
        assertThat(Cli.run("generate", "line-1x2", "-o", folder).status()).isZero();
        Path edited = Files.writeString(folder.resolve("line-1x2.circuits"), "# mine\n", StandardOpenOption.APPEND);
        Cli run = Cli.run("generate", "line-1x2", "-o", folder);
        assertThat(run.err()).contains("exists already");
        assertThat(run.status()).isEqualTo(2);
        assertThat(edited).content().endsWith("# mine\n");
    }
}
