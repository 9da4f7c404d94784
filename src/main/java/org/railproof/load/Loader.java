package org.railproof.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.circuit.CircuitReader;
import org.railproof.circuit.CircuitsAlone;
import org.railproof.controlbox.ControlBoxFile;
import org.railproof.etcs.EtcsReader;
import org.railproof.exchange.aiger.AigerCircuit;
import org.railproof.exchange.rsl.RslSystem;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.InputFiles;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Yaml;
import org.railproof.relay.RelayStation;
import org.railproof.snapshot.SnapshotReader;
import org.railproof.subject.Subject;
import org.railproof.twophase.TwoPhaseFile;

/** Reads any kind of system. */
public final class Loader {
    private static final int SIGNATURE_BYTES = 100;
    private static final Pattern SYSTEM_KEY = Pattern.compile("(?i)system[\"']?[ \t]{0,80}:");

    private Loader() {}

    /** Throws {@link BadInputException} with every breach that was found. */
    public static Subject load(Path file, LoadOptions options) {
        byte[] bytes = InputFiles.bytes(file);
        boolean aiger =
                AigerCircuit.recognises(new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), ISO_8859_1));
        Subject subject = aiger ? AigerCircuit.load(file, bytes) : load(Source.decode(file, bytes), options);
        if (!(subject instanceof RelayStation) && !options.circuits().isEmpty()) {
            throw new BadInputException(Position.of(file), "only a relay station takes --circuits, and this is none");
        }
        return subject;
    }

    /** Whether the file is of the kind that can be a part of a system: RSL-SAL. */
    public static boolean isJoinable(Path file) {
        try {
            return Files.isRegularFile(file) && RslSystem.recognises(Source.read(file));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    private static Subject load(Source source, LoadOptions options) {
        if (RslSystem.recognises(source)) {
            Stream<Source> others = options.joined().stream().map(Source::read);
            return RslSystem.load(Stream.concat(Stream.of(source), others).toList(), options.natBound());
        }
        if (!options.joined().isEmpty()) {
            throw new BadInputException(source.position(), "only RSL-SAL takes --join, and this is none");
        }
        if (AigerCircuit.recognises(source.text())) {
            return AigerCircuit.load(source.path(), source.text().getBytes(UTF_8));
        }
        if (CircuitReader.recognises(source)) {
            return CircuitsAlone.load(source);
        }

        return switch (system(source).orElse("")) {
            case "control-boxes" -> ControlBoxFile.load(source);
            case "two-phase" -> TwoPhaseFile.load(source);
            case "etcs" -> EtcsReader.load(source);
            case "snapshot" -> SnapshotReader.load(source);
            default -> RelayStation.load(source, options.circuits(), options.unsafeTable());
        };
    }

    /** The value of the key that the YAML files of all systems but the relay station have. */
    private static Optional<String> system(Source source) {
        // Spares a large station a second parse.
        if (!SYSTEM_KEY.matcher(source.text()).find()) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics();
        Optional<String> system = Yaml.parse(source, diagnostics, "system to verify")
                .peek("system")
                .flatMap(node -> node.keyword("control-boxes", "two-phase", "etcs", "snapshot"));
        diagnostics.throwIfErrors();
        return system;
    }
}
