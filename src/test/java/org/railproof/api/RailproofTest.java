package org.railproof.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railproof.input.BadInputException;
import org.railproof.report.Report;
import org.railproof.report.Status;

class RailproofTest {
    @TempDir
    Path folder;

    @Test
    void theShortestUseGivesVerdictsAndVacuity() throws IOException {
        Path file = Files.writeString(folder.resolve("c"), "button a\nrelay x dropped = x & a\n");
        Report report = Railproof.load(file).verify();
        assertThat(report.overall()).isEqualTo(Status.PROVED);
        assertThat(report.vacuity().dead()).hasSize(1);
        assertThatThrownBy(() -> Railproof.load(folder.resolve("none"))).isInstanceOf(BadInputException.class);
    }

    @Test
    void theManualsExampleRuns() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/railproof/api/Example.java"));
        assertThat(Files.readString(Path.of("docs/api.md"))).contains(source.substring(source.indexOf("import ")));

        Path file = Files.writeString(folder.resolve("c"), "button a\nrelay x dropped = a | x\nassert off = !x\n");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standard = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Example.main(new String[] {file.toString()});
        } finally {
            System.setOut(standard);
        }
        assertThat(printed.toString(UTF_8)).contains("1 violated", "1 button a is pressed", "2 x draws", "off: ");
    }
}
