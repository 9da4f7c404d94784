package org.railproof.circuit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostic;
import org.railproof.input.Diagnostics;
import org.railproof.input.InputFiles;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.output.Text;
import org.railproof.subject.Subject;

/** Circuits without a station: nothing drives them but their buttons, inputs and timers. */
public record CircuitsAlone(Model model, CircuitEncoding encoding, List<Path> sources, List<String> warnings)
        implements Subject {

    public static CircuitsAlone load(Source source) {
        Diagnostics diagnostics = new Diagnostics();
        Circuits circuits = CircuitReader.read(source, diagnostics);
        new CircuitCheck(circuits, List.of(), diagnostics).run();
        diagnostics.throwIfErrors();
        if (circuits.declarations().isEmpty()) {
            throw new BadInputException(source.position(), "the file declares no relay, input or button");
        }
        return of(
                circuits,
                source.path(),
                diagnostics.warnings().stream().map(Diagnostic::toString).toList());
    }

    /** The same file with other circuits, such as faulty ones. They must be well-formed. */
    public CircuitsAlone with(Circuits circuits) {
        return of(circuits, sources.get(0), warnings);
    }

    private static CircuitsAlone of(Circuits circuits, Path file, List<String> warnings) {
        ModelBuilder builder = new ModelBuilder(InputFiles.stem(file));
        CircuitEncoding encoding = CircuitEncoding.add(builder, circuits, Map.of());
        encoding.addProperties(builder);
        return new CircuitsAlone(builder.build(), encoding, List.of(file), warnings);
    }

    @Override
    public String summary() {
        Circuits circuits = encoding.circuits();
        return "relay circuits without a station: "
                + String.join(
                        ", ",
                        Text.count(circuits.relays().size(), "relay"),
                        Text.count(circuits.buttons().size(), "button"),
                        Text.count(circuits.inputs().size(), "input"),
                        Text.count(circuits.diagrams().size(), "diagram"));
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "Relays switch one at a time, in any order, and no relay or contact fails.",
                "Buttons, inputs and timers act one at a time, and only after the relays have settled.",
                "There is no track and no train: inputs switch at will.");
    }

    @Override
    public String explain(Property property, List<State> states) {
        return encoding.explain(property, states).orElseGet(() -> Subject.super.explain(property, states));
    }
}
