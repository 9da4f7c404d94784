package org.railproof.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    private static final String TEXT = "station: Åby\nlines: [Sønderå, Næs]\n";
    private static final Path FILE = Path.of("a.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
            assertThat(Source.decode(FILE, bytes).text()).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Москва, 1",
        "GBK, 北京南站, 1",
        "windows-1252, SÃ¸by Å, 1",
        "windows-1252, ÆØÅæøå ···· Größe, 0",
        "UTF-8, Москва, 0"
    })
    void aGuessAtTheEncodingThatGarblesTheTextIsNamed(String charset, String name, int warnings) {
        Diagnostics diagnostics = new Diagnostics();
        byte[] bytes = ("format: 1\nstation: " + name + "\n").getBytes(Charset.forName(charset));
        Yaml.parse(Source.decode(FILE, bytes), diagnostics);
        assertThat(diagnostics.warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.toString().matches("a.yaml:2: .*save the file as UTF-8"));
    }

    @Test
    void accentsAndSpacesHaveOneSpelling() {
        assertThat(Source.of("a", "key:\u00A0value").text()).isEqualTo("key: value");
        assertThat(Source.of("a", "A\u030Aby").text()).isEqualTo("Åby");
    }

    @Test
    void whatIsNoTextIsNamed() {
        assertThatThrownBy(() -> Source.decode(FILE, new byte[] {'P', 'K', 3, 4}))
                .hasMessageContaining("workbook");
        assertThatThrownBy(() -> Source.decode(FILE, new byte[100])).hasMessageContaining("binary");
        assertThatThrownBy(() -> Source.decode(FILE, new byte[] {-1, -2, 'a'})).hasMessageContaining("cut short");
        assertThatThrownBy(() -> Source.read(folder)).hasMessageContaining("a folder");
    }

    @Test
    void aMissingFileGetsASuggestionAtThePlaceThatNamesIt() throws IOException {
        Files.writeString(folder.resolve("north.circuits"), "");
        assertThatThrownBy(() -> Source.readNamedAt(new Position(folder.resolve("a.yaml"), 3), "nroth.circuits"))
                .hasMessageContainingAll("a.yaml:3: there is no file", "did you mean 'north.circuits'?");
    }

    @Test
    void aNamedFileMayBeSpeltWithBackslashes() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("b"), "found");
        assertThat(Source.readNamedAt(Position.of(folder.resolve("a.yaml")), "sub\\b")
                        .text())
                .isEqualTo("found");
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> Source.read(huge)).hasMessageContaining("limit of 32 MB");
    }

    @Test
    void onlyANearNameIsSuggested() {
        List<String> names = List.of("stem", "conflicts", "A");
        assertThat(Suggestions.nearest("setm", names)).contains("stem");
        assertThat(Suggestions.nearest("CONFLICT", names)).contains("conflicts");
        assertThat(Suggestions.nearest("overlap", names)).isEmpty();
        assertThat(Suggestions.nearest("B", names)).isEmpty();
    }
}
