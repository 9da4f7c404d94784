package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.cli.Cli;

class RslTest {
    private static final String BLOCK = """
            /* One block section. */
            scheme Block =
            class
              transition_system [InterlockingSystem]
              local
                green : Bool := false,
                cnt_T : Nat := 0
              in
                [clear] cnt_T = 0 ==> green' = true
                [=]
                [enter] green /\\ ~(cnt_T >= 2) ==> cnt_T' = cnt_T + 1   -- a comment
                [=]
                [leave] cnt_T = 1 ==> cnt_T' = cnt_T - 1, green' = false
              end
              ltl_assertion
                [no_collision_T] InterlockingSystem |- G(cnt_T < 2),
                [entered_on_green] InterlockingSystem |- G(cnt_T > 0 => green),
                [used] InterlockingSystem |- G(green => X(U(green, cnt_T > 0 \\/ F(~(green)))))
            end
            """;

    @TempDir
    Path folder;

    static Path block(Path folder) throws IOException {
        return Files.writeString(folder.resolve("block.rsl"), BLOCK);
    }

    private Path system(String locals, String commands, String assertion) throws IOException {
        return Files.writeString(
                folder.resolve("s.rsl"),
                "transition_system [S]\nlocal " + locals + "\nin " + commands + "\nend\nltl_assertion [a] S |- "
                        + assertion + "\n");
    }

    @Test
    void verifiesSafetyAndLiveness() throws IOException {
        assertThat(Verified.run(folder, block(folder)).verdicts())
                .hasToString("{no_collision_T=3, entered_on_green=proved, used=lasso}");
    }

    @Test
    void joinsFilesThatUseEachOthersVariables() throws IOException {
        Path signal = Files.writeString(folder.resolve("signal.rsl"), """
                TRANSITION_SYSTEM [S] LOCAL green : Bool := FALSE IN [step] ~busy ==> green' = true END
                """);
        Path train = Files.writeString(folder.resolve("train.rsl"), """
                transition_system [S] local busy : Bool := false in [step] green ==> busy' = true end
                ltl_assertion [never] S |- G(~busy)
                """);
        assertThat(Verified.run(folder, signal, train).verdicts()).isEqualTo(Map.of("never", "2"));
        assertThat(Verified.run(folder, signal, "--join", train).verdicts()).isEqualTo(Map.of("never", "2"));
        assertThat(Cli.run("check", signal, train).status()).isZero();
        assertThat(Cli.run("verify", train).err()).contains("train.rsl:1", "'green' is not declared");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true ==> n' = n + 1                          ; G(n < 40)           ; 40
            true ==> n' = n + 1                          ; G(n > 2 => X(n > 2)) ; proved
            true ==> n' = n + 1                          ; G(F(n = 1))         ; lasso
            true ==> n' = n + 3 [=] n = 3 ==> n' = n - 3 ; G(n ~= 4)           ; proved
            n < 5 ==> n' = n + 1 [=] n > 0 ==> n' = n - 1, m' = n ; G(m <= 5)  ; proved
            true ==> n' = n + 1, m' = m + 1              ; G(n = m)            ; unknown
            true ==> n' = n + 1 [=] n > 0 ==> n' = n - 1 ; G(n >= 0)           ; unknown
            true ==> n' = n - 1                          ; G(m = 0)            ; unknown
            m = 0 ==> n' = n + 1 [=] n > 1 ==> n' = n - 1, m' = 1 [=] m = 1 ==> m' = 2 ; G(m < 2) ; 4
            n = 0 ==> n' = 1 [=] else ==> m' = 1         ; F(G(m = 1))         ; proved
            true ==> n' = if n = 2 then 0 elsif n = 1 then 2 else let k = 1 in k end end ; G(F(n = 2)) ; proved
            """)
    void natNeverWrapsOrClipsInSilence(String commands, String assertion, String verdict) throws IOException {
        Path file = system("n : Nat := 0, m : Nat := 0", commands, assertion);
        assertThat(Verified.run(folder, file).verdicts()).containsEntry("a", verdict);
    }

    @Test
    void theUserCanRaiseTheBound() throws IOException {
        Path file = system("n : Nat := 1, m : Nat := 0", "m < 6 ==> n' = n + n, m' = m + 1", "G(n > 0)");
        Verified low = Verified.run(folder, file);
        assertThat(low.status()).isEqualTo(3);
        assertThat(low.out()).contains("--nat-bound");
        assertThat(Verified.run(folder, file, "--nat-bound", 64).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            s : Nat-set := {}       ; true ==> skip       ; true        ; 2 ; sets ('-set')
            s : Nat -m-> Bool := [] ; true ==> skip       ; true        ; 2 ; maps ('-m->')
            b : Bool := true        ; safe(b) ==> skip    ; true        ; 3 ; functions and maps ('safe(...)')
            n : Nat := 0            ; n isin {1} ==> skip ; true        ; 3 ; sets ('isin')
            n : Nat := 0            ; true ==> n' = n * 2 ; true        ; 3 ; multiplication
            b : Bool := true        ; true ==> skip       ; all x : Nat :- b ; 5 ; quantified formulas ('all')
            b : Bool := true        ; b' ==> skip         ; true        ; 3 ; next values
            b : Bool := true        ; G(b) ==> skip       ; true        ; 3 ; only in an assertion
            b : Bool := true        ; true ==> b' = 1     ; true        ; 3 ; expected a truth value
            b : Bool := true        ; true ==> b' = b, b' = b ; true    ; 3 ; updated twice
            green : Bool := true    ; true ==> skip       ; G(gren)     ; 5 ; did you mean 'green'
            b : Bol := true         ; true ==> skip       ; true        ; 2 ; did you mean 'Bool'
            n : Nat := -1           ; true ==> skip       ; true        ; 2 ; outside its type
            n : Int                 ; true ==> skip       ; true        ; 2 ; infinitely many values
            n : Nat := 99999999999  ; true ==> skip       ; true        ; 2 ; numbers beyond
            b : Bool, b : Nat       ; true ==> skip       ; true        ; 2 ; another type or initial value
            b : Bool := true        ; true ==> skip       ; U(b)        ; 5 ; U takes 2 arguments
            """)
    void refusesByNameAndLine(String locals, String commands, String assertion, int line, String message)
            throws IOException {
        Cli cli = Cli.run("verify", system(locals, commands, assertion));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("s.rsl:" + line + ":", message);
    }

    @Test
    void refusesEndlessNesting() throws IOException {
        assertThat(Cli.run("check", system("b : Bool", "true ==> skip", "~(".repeat(50_000)))
                        .err())
                .contains("nested more than");
    }

    @Test
    void temporalOperatorsMayBeInLowerCase() throws IOException {
        Path file = system("b : Bool := false", "true ==> b' = ~b", "g(b => x(~b))");

        assertThat(Verified.run(folder, file).verdicts()).hasToString("{a=proved}");
    }
}
