package org.railproof.load;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.railproof.circuit.CircuitReader;
import org.railproof.circuit.CircuitsAlone;
import org.railproof.etcs.EtcsReader;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.input.Yaml;
import org.railproof.input.YamlNode;
import org.railproof.snapshot.SnapshotReader;
import org.railproof.subject.Subject;

/** Reads any kind of system. */
public final class Loader {
    private static final Pattern SYSTEM_KEY = Pattern.compile("(?i)system[\"']?[ \t]{0,80}:");

    private Loader() {}

    /** Throws {@link BadInputException} with every breach that was found. */
    public static Subject load(Path file, LoadOptions options) {
        Source source = Source.read(file);
        if (CircuitReader.recognises(source)) {
            return CircuitsAlone.load(source);
        }
        return switch (system(source).orElse("relay")) {
            case "etcs" -> EtcsReader.load(source);
            case "snapshot" -> SnapshotReader.load(source);
            default -> throw new BadInputException(source.position(), "no reader knows this kind of file");
        };
    }

    /** The value of the key that the YAML files of all systems but the relay station have. */
    private static Optional<String> system(Source source) {
        if (!SYSTEM_KEY.matcher(source.text()).find()) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics();
        Optional<YamlNode> value = Yaml.parse(source, diagnostics).peek("system");
        Optional<String> system = value.flatMap(node -> node.keyword("control-boxes", "two-phase", "etcs", "snapshot"));
        diagnostics.throwIfErrors();
        return system;
    }
}
