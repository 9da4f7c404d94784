package org.railproof.exchange.aiger;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.exchange.aiger.AigerFile.Latch;
import org.railproof.exchange.aiger.AigerFile.Use;
import org.railproof.input.BadInputException;
import org.railproof.input.InputFiles;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.output.Text;
import org.railproof.output.UniqueNames;
import org.railproof.subject.Subject;

/** An AIGER circuit as a model with one rule, the clock tick. A counterexample of depth d has d steps. */
public final class AigerCircuit implements Subject {
    private static final Pattern START = Pattern.compile("(?i)\\s*a[ai]g\\s+\\d");
    private static final int INPUTS_TOLD = 12;

    private final Path path;
    private final AigerFile file;
    private final Signals signals;
    private final UniqueNames variableNames = new UniqueNames();
    private final UniqueNames propertyNames = new UniqueNames();
    private final Model model;

    private AigerCircuit(Path path, AigerFile file) {
        this.path = path;
        this.file = file;
        signals = new Signals(file.gates);
        ModelBuilder builder = new ModelBuilder(InputFiles.stem(path));
        List<Variable> latches = declare(builder);
        Expr allowed = Exprs.and(file.constraints.stream().map(signals::of).toList());
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        for (int i = 0; i < latches.size(); i++) {
            effects.put(latches.get(i), signals.of(file.latches.get(i).next()));
        }
        builder.rule(new Rule("tick", Rule.Kind.EVENT, "the clock ticks", allowed, effects));
        addSafety(builder, allowed);
        addJustice(builder);
        model = builder.build();
    }

    /** Whether a file that starts with this text is meant as AIGER. */
    public static boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    /** Takes the bytes as they are in the file, since the binary form is no text. */
    public static AigerCircuit load(Path path, byte[] bytes) {
        boolean binary =
                new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.US_ASCII).equalsIgnoreCase("aig");
        byte[] content = binary ? bytes : Source.decode(path, bytes).text().getBytes(StandardCharsets.UTF_8);
        AigerCircuit circuit = new AigerCircuit(path, new AigerFile(new Cursor(path, content)));
        if (circuit.model.properties().isEmpty()) {
            throw new BadInputException(
                    Position.of(path), "there is no output, bad state or justice property to verify");
        }
        return circuit;
    }

    private List<Variable> declare(ModelBuilder builder) {
        for (int i = 0; i < file.inputs.size(); i++) {
            signals.bind(file.inputs.get(i), builder.input(variableNames.fresh(file.symbol("i" + i)), Type.bool()));
        }
        List<Variable> latches = new ArrayList<>();
        for (Latch latch : file.latches) {
            String name = variableNames.fresh(file.symbol("l" + latches.size()));
            Variable variable = new Variable(name, Type.bool(), Variable.Role.STATE);
            latches.add(latch.reset() > 1 ? builder.declare(variable) : builder.declare(variable, latch.reset()));
            signals.bind(latch.literal(), variable);
        }
        return latches;
    }

    private boolean outputsAreBad() {
        return file.bad.isEmpty() && file.justice.isEmpty();
    }

    private void addSafety(ModelBuilder builder, Expr allowed) {
        List<Use> bad = outputsAreBad() ? file.outputs : file.bad;
        for (int i = 0; i < bad.size(); i++) {
            String name = propertyNames.fresh(file.symbol((outputsAreBad() ? "o" : "b") + i));
            Claim claim = new Claim.Invariant(Exprs.implies(allowed, Exprs.not(signals.of(bad.get(i)))));
            builder.property(new Property(name, "safety", "The signal " + name + " is never 1.", claim));
        }
    }

    private void addJustice(ModelBuilder builder) {
        for (int i = 0; i < file.justice.size(); i++) {
            String name = propertyNames.fresh(file.symbol("j" + i));
            List<Expr> recurring = new ArrayList<>();
            for (Use use : Stream.concat(file.justice.get(i).stream(), file.fairness.stream())
                    .toList()) {
                // A literal may read inputs, which a loop's conditions may not.
                Variable seen = builder.monitor(variableNames.fresh("$" + name), Type.bool(), 0);
                builder.watchEveryStep(seen, signals.of(use));
                recurring.add(seen.now());
            }
            String statement = "No fair run makes every signal of " + name + " 1 again and again.";
            builder.property(new Property(name, "justice", statement, new Claim.NoLoop(Exprs.TRUE, recurring)));
        }
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Path> sources() {
        return List.of(path);
    }

    @Override
    public String summary() {
        return "AIGER circuit: " + Text.count(file.inputs.size(), "input") + ", "
                + Text.count(file.latches.size(), "latch") + ", " + Text.count(file.gates.size(), "gate");
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of("The inputs take any values in every clock cycle."));
        if (!file.constraints.isEmpty()) {
            assumptions.add("Only runs count that meet the file's constraints in every cycle, the last one included.");
        }
        return assumptions;
    }

    @Override
    public List<String> warnings() {
        return outputsAreBad() || file.outputs.isEmpty()
                ? List.of()
                : List.of(
                        path + ": the outputs are not checked, because the file states its properties apart from them");
    }

    @Override
    public String tell(Trace.Step step, State before, State after) {
        List<String> high = model.inputs().stream()
                .filter(input -> step.inputs().getOrDefault(input, 0) == 1)
                .map(Variable::name)
                .toList();
        return step.rule().description() + " with "
                + (high.isEmpty() || high.size() > INPUTS_TOLD
                        ? Text.count(high.size(), "input")
                        : String.join(", ", high))
                + " at 1";
    }
}
