package org.railproof.subject;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;

class EncodingSamplesTest {
    private static final Pattern COMMAND =
            Pattern.compile("railproof export (\\S+) --to (\\S+) -o (encodings/samples/\\S+)");

    @ParameterizedTest
    @ValueSource(strings = {"circuits", "control-boxes", "etcs", "snapshot", "two-phase"})
    void aSampleIsWhatTheCommandOnItsPageWrites(String page, @TempDir Path folder) throws IOException {
        Matcher command = COMMAND.matcher(Files.readString(Path.of("encodings", page + ".md")));
        assertThat(command.find()).isTrue();
        Path sample = Path.of(command.group(3));
        Path written = folder.resolve(sample.getFileName());
        Cli run = Cli.run("export", command.group(1), "--to", command.group(2), "-o", written);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(written).as("run '%s' again", command.group()).hasSameTextualContentAs(sample);
    }
}
