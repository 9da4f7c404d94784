package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.evidence.LoopDetector;
import org.railproof.input.InputFiles;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.output.OutputFile;

/** A model with some of its properties, ready to be written in one format. */
public final class Export {
    private final Format format;
    private final Model model;
    private final List<String> notes = new ArrayList<>();

    /**
     * Prepares the export. Goals are left out unless nothing else is selected, because other tools would call their
     * witnesses errors.
     *
     * @throws ExportException if the format cannot hold any of the properties
     */
    public Export(Model whole, List<Property> selected, Format format) {
        this.format = format;
        List<Property> properties = new ArrayList<>(selected);
        if (!leaveOut(properties, Claim.Goal.class, "goals are exported only when nothing else is selected")) {
            notes.add("a goal is exported as the claim that it is never reached, so a counterexample is its witness");
        }
        Model source = whole;
        String reason = format + " holds a liveness property only when that is selected alone";
        if (format.isSafetyOnly() && !leaveOut(properties, Claim.NoLoop.class, reason)) {
            if (properties.size() > 1) {
                throw new ExportException(reason);
            }
            LoopDetector detector = new LoopDetector(Selection.of(whole, properties), properties.get(0));
            source = detector.model();
            properties.set(0, detector.invariant());
            notes.add("liveness is exported as safety, so a counterexample has one step more than its lasso");
        }
        whole.boundsProperty().ifPresent(properties::add);
        model = Selection.of(source, properties);
    }

    /** Takes out the properties of one kind, and is false if there are no others, when it keeps them. */
    private boolean leaveOut(List<Property> properties, Class<? extends Claim> kind, String reason) {
        List<String> names = properties.stream()
                .filter(property -> kind.isInstance(property.claim()))
                .map(Property::name)
                .toList();
        if (names.isEmpty()) {
            return true;
        }
        if (names.size() == properties.size()) {
            return false;
        }
        properties.removeIf(property -> kind.isInstance(property.claim()));
        notes.add("left out " + String.join(", ", names) + ": " + reason);
        return true;
    }

    /** The name of each property in a SAL export of the model. */
    public static Map<String, String> salNames(Model model) {
        Identifiers identifiers = new Identifiers(model, SalWriter.RESERVED);
        Map<String, String> names = new LinkedHashMap<>();
        model.properties().forEach(property -> names.put(property.name(), identifiers.of(property)));
        return names;
    }

    public int propertyCount() {
        return model.properties().size();
    }

    /** What was left out or changed. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /**
     * Writes the file. AIGER is binary, unless the file's name ends in {@code .aag}.
     *
     * @param depth the number of steps that an SMT-LIB script searches
     */
    public void write(OutputFile file, int depth) {
        String name = String.valueOf(file.path().getFileName());
        String stem = InputFiles.stem(file.path());
        switch (format) {
            case SMT2 -> file.write(Smt2Writer.text(model, depth));
            case VMT -> file.write(VmtWriter.text(model));
            case RSL -> file.write(RslWriter.text(model, stem));
            case PROMELA -> file.write(PromelaWriter.text(model));
            case AIGER -> {
                AndInverterGraph graph = AigerEncoding.of(model);
                file.writeBytes(name.endsWith(".aag") ? graph::writeAscii : graph::writeBinary);
            }
            case SAL -> {
                SalWriter writer = new SalWriter(model);
                file.write(writer.text(stem));
                if (!name.equals(writer.context(stem) + ".sal")) {
                    notes.add("SAL reads this context only from a file named " + writer.context(stem) + ".sal");
                }
            }
        }
    }
}
