package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Session.Device;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            verfy                                                      | did you mean 'verify'?
            verify                                                     | Missing required parameter
            verify a --jsno b                                          | did you mean '--json'?
            verify a --engine ic4                                      | IC3
            verify a --timeout -1                                      | no positive number of seconds
            verify a --depth many                                      | no whole number
            verify a b --html c                                        | need a single FILE
            verify stations/stenstrop.yaml                             | did you mean 'stenstrup.yaml'?
            verify stations/stenstrup.yaml --property no_colision_01   | did you mean 'no_collision_01'?
            verify stations/stenstrup.yaml --property collision        | did you mean '*collision*'?
            check stations/etcs/world-interleaved.yaml --circuits none | only a relay station takes --circuits
            """)
    void misuseIsExplained(String arguments, String message) {
        Cli run = Cli.run((Object[]) arguments.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <?xml version="1.0"?><interlocking/>    | 'railproof import'
            {"version": "3", "track_sections": []}  | RailJSON
            {"format": 1, "properties": []}         | a JSON report
            railproof certificate 1                 | a certificate
            (set-logic ALL)                         | SMT-LIB
            m: CONTEXT = BEGIN END                  | a SAL context
            route;signal\\n2;A                      | a table
            system: ects                            | did you mean 'etcs'?
            format: 1\\nsytem: etcs                 | did you mean 'system'?
            format: 1\\nname: Line                  | the key 'system'
            Counterexample:\\nPath\\nStep 0: a: b   | a log of SAL
            %PDF-1.4                                | a PDF document
            {\\rtf1 format: 1}                      | save it as plain text
            format: 2\\nstation: Future             | has format 2
            """)
    void aFileOfAnotherKindIsNamedAsThat(String text, String message) {
        Cli run = Cli.run("check", Samples.write(folder, "file", text.replace("\\n", "\n")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw stations/etcs/world-stop.yaml                                    | another kind of system
            wire stations/stenstrup.circuits                                      | no station file, but a circuits file
            routes src/test/resources/networks/fork.json                          | no station file, but RailJSON
            draw src/test/resources/networks/loop.xml                             | no station file, but XML
            import stations/stenstrup.yaml -o target/never.yaml                   | but a station file
            check stations/stenstrup.yaml --circuits stations/terminus-routes.csv | no circuits file, but a table
            compare stations/stenstrup.yaml --sal stations/stenstrup.circuits     | but a circuits file
            """)
    void soItIsByEveryReader(String arguments, String message) {
        Cli run = Cli.run((Object[]) arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stenstrup.yaml", "stenstrup.circuits", "terminus-routes.csv", "etcs/world-stop.yaml"})
    void aReportReplacesNoInputOfAnotherRun(String name) throws IOException {
        Path original = Path.of("stations", name);
        Path victim = Files.copy(original, folder.resolve("victim"));

        Cli run = Cli.run("verify", "--json", victim, Samples.write(folder, "sound", Samples.SOUND));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would overwrite an input for Railproof");
        assertThat(victim).hasSameBinaryContentAs(original);
    }

    @Test
    void twoReportsNeedTwoFiles() {
        Path sound = Samples.write(folder, "sound", Samples.SOUND);

        Cli run = Cli.run("verify", sound, "--json", folder.resolve("a"), "--html", folder.resolve("./a"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("two outputs");
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--html", "--junit", "--vcd", "--certificate"})
    void aReportReplacesAnEarlierOne(String option) {
        Path report = folder.resolve("report");
        Cli.run("verify", Samples.write(folder, "first", Samples.VIOLATED), option, report);
        assertThat(report).isNotEmptyFile();

        assertThat(Cli.run("verify", Samples.write(folder, "second", Samples.SOUND), option, report)
                        .status())
                .isZero();
    }

    @Test
    void aPathThatTheSystemRefusesIsExplained() {
        assertThat(Failures.unusable("none*.yaml")).isEqualTo("no file matches 'none*.yaml'");
        assertThat(Failures.unusable("S\uFFFDby.yaml")).contains("UTF-8 locale");
        assertThat(Failures.unusable("a|b")).isEqualTo("'a|b' cannot be a file's name here");
    }

    @Test
    void checkGoesOnAfterABadFile() {
        Cli run = Cli.run("check", "missing", "stations/stenstrup.yaml", "--list");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("stations/stenstrup.yaml is well-formed", "no_collision_A12");
    }

    @Test
    void initOverwritesNothing() {
        Path mine = Samples.write(folder, "mine.yaml", "my work");
        assertThat(Cli.run("init", mine).status()).isEqualTo(2);
        assertThat(mine).hasContent("my work");
    }

    @Test
    void everyCommandHasHelpCompletionAndAPlaceInTheManual() throws IOException {
        Session.Stream none = new Session.Stream(new PrintWriter(new StringWriter()), Device.FILE);
        String completion = Cli.run("completion").out();
        String manual = Files.readString(Path.of("docs/commands.md"));
        for (String name : Commands.parser(new Session(none, none, new Interruption()))
                .getSubcommands()
                .keySet()) {
            assertThat(Cli.run(name, "--help").out()).contains("Usage: railproof " + name);
            assertThat(completion).contains("_picocli_railproof_" + name);
            assertThat(manual).contains("`" + name);
        }
    }

    @Test
    void progressShowsOnATerminalOnlyAndIsWiped() {
        assertThat(progressOn(Device.FILE)).isEmpty();
        assertThat(progressOn(Device.PLAIN_TERMINAL))
                .contains("5 proved, 2 violated, 3 open")
                .matches("(?s).*\r +\r");
    }

    private static String progressOn(Device device) {
        StringWriter text = new StringWriter();
        try (ProgressLine line = new ProgressLine(new Session.Stream(new PrintWriter(text), device), Duration.ZERO)) {
            line.update(7, 2, 10, "ic3");
        }
        return text.toString();
    }
}
