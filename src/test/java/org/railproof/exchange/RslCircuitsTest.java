package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Normal;
import org.railproof.circuit.Relay;
import org.railproof.circuit.Relay.Winding;
import org.railproof.cli.Cli;
import org.railproof.input.Source;
import org.railproof.relay.RelayStation;
import org.railproof.station.StationFile.UnsafeTable;

class RslCircuitsTest {
    private static final String ANY_BUTTON = "(b00606 \\/ b03106 \\/ b00406 \\/ b03306)";

    @TempDir
    Path folder;

    /** The circuits as a generator would write them: idle, the buttons and the track relays are the environment's. */
    private static String generated(Path file) {
        Circuits circuits = RelayStation.load(Source.read(FaultCase.STATION), List.of(file), UnsafeTable.REFUSE)
                .circuits();
        List<String> locals = new ArrayList<>();
        List<String> guards = new ArrayList<>();
        StringBuilder commands = new StringBuilder();
        for (Relay relay : circuits.relays()) {
            String name = relay.name();
            boolean steel = relay.kind() == Relay.Kind.STEEL;
            String up = "~" + name + " & ("
                    + relay.feeds().get(steel ? Winding.DRAW : Winding.ONLY).text() + ")";
            String down = name + (steel ? " & (" : " & ~(")
                    + relay.feeds().get(steel ? Winding.DROP : Winding.ONLY).text() + ")";
            locals.add(name + " : Bool := " + (relay.normal() == Normal.DRAWN));
            guards.addAll(List.of(up, down));
            commands.append(
                    "[up_%1$s] ~idle & %2$s ==> %1$s' = true [=]\n[down_%1$s] ~idle & %3$s ==> %1$s' = false [=]\n"
                            .formatted(name, up, down));
        }
        commands.append("[setIdle] ~idle & ~(")
                .append(String.join(" | ", guards))
                .append(") ==> idle' = ~")
                .append(ANY_BUTTON);
        circuits.buttons()
                .forEach(button -> commands.append(", ").append(button.name()).append("' = false"));
        return "transition_system [S] local " + String.join(",\n", locals) + " in\n"
                + commands.toString().replace("&", "/\\").replace("|", "\\/").replace("!", "~")
                + "\nend ltl_assertion [initIdle] S |- idle, [answered] S |- G(sel2 => F(~ia)), [dark] S |- G(~aGreen)\n";
    }

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("circuits.rsl"), text);
    }

    @Test
    void generatedCircuitsRunUnderOurEnvironment() throws IOException {
        FaultCase fault = FaultCase.named("sel9: plus02 bridged; gGreen: plus02 bridged");
        Verified run = Verified.run(
                folder,
                FaultCase.STATION,
                "--circuits",
                save(generated(fault.circuits(folder))),
                "--engine",
                "explicit");
        assertThat(run.states()).isEqualTo(fault.states());
        Map<String, String> verdicts = run.verdicts();
        assertThat(verdicts)
                .hasSize(195)
                .containsEntry("initIdle_rsl", "proved")
                .containsEntry("answered", "proved");
        assertThat(verdicts.remove("dark")).matches("\\d+");
        fault.violated()
                .forEach((name, length) -> assertThat(verdicts.remove(name)).isEqualTo(length.toString()));
        assertThat(verdicts.values()).containsOnly("proved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            idle' = ~(b00606 ; idle' = (b00606 ; setIdle cannot be shown to settle
            [setIdle] ~idle  ; [setIdle] ~idle /\\ ia ; setIdle cannot be shown to settle
            [up_ia] ~idle    ; [up_ia] true   ; up_ia is none that circuits have
            t02              ; t20            ; 't20', which is no relay
            ia : Bool := true ; ia : Bool     ; must be declared with its initial value
            ia : Bool := true ; ia : Bool := true, n : Nat := 0 ; 'n' is no relay or button
            """)
    void whatAStationWouldRunOtherwiseIsRefused(String from, String to, String message) throws IOException {
        Path file = save(generated(Path.of("stations/stenstrup.circuits")).replace(from, to));
        Cli cli = Cli.run("check", FaultCase.STATION, "--circuits", file);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("circuits.rsl:", message);
    }
}
