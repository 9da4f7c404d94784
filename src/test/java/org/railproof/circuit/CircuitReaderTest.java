package org.railproof.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;

class CircuitReaderTest {
    private static String rewritten(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Circuits circuits = CircuitReader.read(Source.of("c", text), diagnostics);
        diagnostics.throwIfErrors();
        return CircuitWriter.text(circuits);
    }

    @Test
    void writesStenstrupAsItWasRead() {
        String text = Source.read(Path.of("stations/stenstrup.circuits")).text();

        assertThat(rewritten(text)).isEqualTo(text);
    }

    @Test
    void readsEveryStatementHoweverItIsLaidOut() {
        String text = """
                FORMAT 1
                Button b # a comment
                INPUT "key ""1""\" Drawn
                relay Ærø dropped = b &

                    # a comment inside a statement
                    (Ærø
                     | TRUE)
                  | !(b | relay)
                steel relay drawn drop = b;
                    draw = t-1
                steel "a b" dropped
                diagram d
                  + input CONTACT !b
                  input n2 diode
                  n2 \u2013 coil "a b".DRAW
                End
                assert safe = IDLE ->   !b
                ltl live = G(F(idle))
                """;
        String plain = """
                button b
                input "key ""1""\" drawn
                relay Ærø dropped = b & (Ærø | true) | !b & !relay
                steel relay drawn draw = "t-1"; drop = b
                steel "a b" dropped
                diagram d
                  + input contact !b
                  input n2 diode
                  n2 - coil "a b".draw
                end
                assert safe = IDLE -> !b
                ltl live = G(F(idle))
                """;

        assertThat(rewritten(text)).isEqualTo(plain);
        assertThat(rewritten(plain)).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            relai r dropped = b                          @ c:2: expected button, @ did you mean 'relay'?
            relay r droped = b                           @ c:2: @ did you mean 'dropped'?
            relay r dropped = b b                        @ c:2: @ expected '&', '|' or the end
            relay r dropped = (b~relay s dropped = r     @ c:2: @ expected ')'
            relay r dropped = b &~relay s dropped = r    @ c:2: @ expected a contact
            relay lamp dropped = b &~ lamb               @ c:3: relay lamp reads 'lamb' @ did you mean 'lamp'?
            relay r dropped = t01                        @ c:2: @ declare it as an input
            relay r dropped = idle                       @ c:2: @ only an assertion may
            relay idle dropped = b                       @ c:2: @ choose another name
            relay True dropped = b                       @ c:2: @ write it in double quotes
            relay b dropped = true                       @ c:2: 'b' is declared twice @ c:1
            relay r dropped                              @ c:2: @ coil r has no equation
            steel r drawn draw = b                       @ c:2: @ coil r.drop has no equation
            steel r drawn draw = b; draw = b             @ c:2: @ two equations
            assert initIdle = b                          @ c:2: @ name of a generated property
            assert a = b~ltl a = G(b)                    @ c:3: @ stated twice
            assert a = G(b)                              @ c:2: @ ltl NAME = FORMULA
            ltl a = U(b, X(nothing))                     @ c:2: @ reads 'nothing'
            diagram d~+ - contact b~button c             @ c:2: @ has no 'end'
            diagram d~+ - coil x~end                     @ c:3: @ belongs to no relay
            diagram d~n n contact b~end                  @ c:3: @ from n to itself
            diagram d~+ - contact b & b~end              @ c:3: @ one contact on each line
            diagram d~+ - diod~end                       @ c:3: @ did you mean 'diode'?
            relay x dropped = b~diagram d~+ - coil x~end @ c:4: @ already has an equation
            relay x drawn~diagram d~+ - coil x~+ - coil x~end @ c:5: @ is drawn twice
            steel x drawn draw = b; drop = b~diagram d~+ - coil x~end @ c:4: @ write x.draw or x.drop
            """)
    void oneFaultGivesOneError(String lines, String place, String cause) {
        Source source = Source.of("c", "button b\n" + lines.replace('~', '\n'));

        assertThatThrownBy(() -> CircuitsAlone.load(source))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.diagnostics()).hasSize(1))
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @Test
    void listsEveryFaultAtOnce() {
        assertThatThrownBy(() ->
                        CircuitsAlone.load(Source.of("c", "relay a dropped = &\nrelay b dropped = a & c\nbuton d")))
                .hasMessageContainingAll("c:1:", "c:2:", "c:3:");
    }

    @ParameterizedTest
    @CsvSource({"format 2, has format 2", "format: 1, a YAML file", "<a/>, but XML"})
    void namesOtherFormats(String text, String message) {
        assertThatThrownBy(() -> rewritten(text)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "a -> ", "G("})
    void refusesDeepNesting(String opening) {
        assertThatThrownBy(() -> rewritten("ltl deep = " + opening.repeat(600) + "a"))
                .hasMessageContaining("limit of 500");
    }

    @Test
    void warnsOfAMisspeltNode() {
        String text = "input a dropped\nrelay x dropped\ndiagram d\n+ n1 contact a\nnl - coil x\nend";

        assertThat(CircuitsAlone.load(Source.of("c", text)).warnings())
                .containsExactly("c:4: node n1 of diagram d leads nowhere", "c:5: node nl of diagram d leads nowhere");
    }
}
