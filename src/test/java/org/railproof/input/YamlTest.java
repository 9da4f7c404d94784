package org.railproof.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private YamlNode parse(String text) {
        return Yaml.parse(Source.of("f", text), diagnostics);
    }

    private List<String> errors() {
        return diagnostics.errors().stream().map(Diagnostic::toString).toList();
    }

    @Test
    void idsStayText() {
        assertThat(parse("[01, 1, 010, N, no, 1e3, null, 0x1F]").texts())
                .containsExactly("01", "1", "010", "N", "no", "1e3", "null", "0x1F");
    }

    @Test
    void keysAndKeywordsMayBeInAnyCase() {
        YamlFields fields = parse("Plus-Relay: x\nNORMAL: Minus").fields("points", "plus_relay", "normal");
        assertThat(fields.required("plus_relay").text()).isEqualTo("x");
        assertThat(fields.required("normal").keyword("plus", "minus")).contains("minus");
        assertThat(errors()).isEmpty();
    }

    @Test
    void allBreachesAreListedOnceWithTheirLines() {
        YamlFields fields = parse("a: 1\npaht: []\na: 2\nn: ten\n").fields("route 2", "a", "path", "signal", "n");
        fields.required("path").texts();
        fields.required("signal").text();
        fields.required("n").integer(0, 9);
        assertThat(errors())
                .containsExactly(
                        "f:1: route 2 lacks the key 'signal'",
                        "f:2: route 2 has an unknown key 'paht'; did you mean 'path'?",
                        "f:3: 'a' is given twice; the first is on line 1",
                        "f:4: expected a whole number from 0 to 9, but found 'ten'");
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        assertThatThrownBy(() -> parse("format: 2").checkFormat("station file", 1))
                .hasMessageContaining("f:1: this station file has format 2");
    }

    @Test
    void aliasesWorkButCannotMultiplyWithoutBound() {
        assertThat(parse("- &a [x]\n- *a").list().get(1).texts()).containsExactly("x");
        StringBuilder bomb = new StringBuilder("- &a0 [x, x]\n");
        for (int i = 0; i < 40; i++) {
            bomb.append("- &a%d [*a%d, *a%d]\n".formatted(i + 1, i, i));
        }
        assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("with aliases expanded");
        assertThatThrownBy(() -> parse("&a [*a]")).hasMessageContaining("no anchor");
    }

    @Test
    void whatIsNotOneDocumentIsRefusedWithItsLine() {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("f:1: nested deeper");
        assertThatThrownBy(() -> parse("a: 1\nb: [1\nc: 2\n")).hasMessageContaining("f:3: not valid YAML");
        assertThatThrownBy(() -> parse("a: 1\nb: \u0007")).hasMessageContaining("f:2: YAML does not allow");
        assertThatThrownBy(() -> parse("a: 1\n---\nb: 2")).hasMessageContaining("a second YAML document");
        assertThatThrownBy(() -> parse("# nothing")).hasMessageContaining("the file is empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a:\\n<tab>b: 1          | f:2: not valid YAML: a tab stands where only spaces may
            a: {01: -, 02: +}       | write a lone - in quotation marks, or as minus
            a: "C:\\Users\\me"      | in single quotation marks
            a: 1\\nb:2\\nc: 3       | a key needs a colon and then a space
            a: {01:plus}            | f:1: '01:plus' needs a space after its colon
            """)
    void slipsOfTypingComeWithTheirCure(String text, String message) {
        assertThatThrownBy(() -> parse(text.replace("\\n", "\n").replace("<tab>", "\t")))
                .hasMessageContaining(message);
    }
}
