package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: makes its edits, runs its commands, and looks for the output that it shows. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(console|diff) ?(\\S*)\n(.*?)```");

    @TempDir
    Path folder;

    private int status;
    private int commands;

    @Test
    void theTutorialWorks() throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")));
        while (block.find()) {
            if (block.group(1).equals("diff")) {
                edit(folder.resolve(block.group(2)), block.group(3).lines().toList());
            } else {
                Arrays.stream(block.group(3).split("(?m)^\\$ ", -1))
                        .skip(1)
                        .forEach(exchange -> run(exchange.lines().toList()));
            }
        }
        assertThat(commands).isGreaterThan(5);
        assertThat(folder.resolve("accident.html")).isNotEmptyFile();
    }

    private static void edit(Path file, List<String> diff) throws IOException {
        String text = Files.readString(file);
        for (int i = 0; i < diff.size(); i += 2) {
            String old = diff.get(i).substring(1);
            assertThat(text).containsOnlyOnce(old);
            text = text.replace(old, diff.get(i + 1).substring(1));
        }
        Files.writeString(file, text);
    }

    private void run(List<String> exchange) {
        List<String> shown =
                exchange.stream().skip(1).filter(line -> !line.equals("...")).toList();
        if (exchange.get(0).equals("echo $?")) {
            assertThat(shown).containsExactly(Integer.toString(status));
            return;
        }
        Cli run = Cli.run(Arrays.stream(exchange.get(0).replace("'", "").split(" ", -1))
                .skip(1)
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
        status = run.status();
        commands++;
        if (shown.isEmpty()) {
            assertThat(status).as(run.err()).isZero();
        } else {
            String output = (run.out() + run.err()).replace(folder + File.separator, "");
            assertThat(output.lines()).containsSubsequence(shown);
        }
    }
}
