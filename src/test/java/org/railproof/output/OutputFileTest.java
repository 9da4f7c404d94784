package org.railproof.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "earlier");
        assertThatThrownBy(() -> OutputFile.claim(file, List.of()).writeText(out -> {
                    out.write("half".repeat(10_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("report: No space left on device");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("report");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsRecognisedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("input"), "");
        for (Path name : List.of(
                folder.resolve("./input"),
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input))) {
            assertThatThrownBy(() -> OutputFile.claim(name, List.of(input)))
                    .hasMessageContaining("overwrite the input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWrittenThrough() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);
        OutputFile.claim(link, List.of()).write("new");
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }

    @Test
    void aClaimNamesTheObstacleAndCreatesNothing() {
        OutputFile.claim(folder.resolve("fine"), List.of());
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> OutputFile.claim(folder, List.of())).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> OutputFile.claim(folder.resolve("a/b"), List.of()))
                .hasMessageContaining("there is no folder");
        assertThatThrownBy(() -> OutputFile.claim(folder.resolve("x".repeat(300)), List.of()))
                .isInstanceOf(OutputException.class);
    }
}
