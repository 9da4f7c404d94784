package org.railproof.exchange.rsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.exchange.rsl.Translation.Local;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.ltl.FormulaTooLarge;
import org.railproof.ltl.Monitors;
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
import org.railproof.subject.Subject;

/** The transition system of one or more RSL-SAL files. Their commands interleave, and they share variables by name. */
public final class RslSystem implements Subject {
    private static final int LARGEST_BOUND = 100_000;
    private static final int LEAST_DEFAULT_BOUND = 15;
    private static final Pattern START = Pattern.compile(
            "(?i)(scheme\\s+\\w+\\s*[=(]|(class|transition_system|ltl_assertion)\\b(?!\\s*:)|(type|value)\\s+\\w|context\\s*:[\\w\\s,]*?\\bscheme\\b)");
    private static final Pattern FILLER = Pattern.compile("(?s)\\s+|--[^\\n]*|/\\*.*?\\*/");

    private final List<Source> sources;
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<String> assumptions = new ArrayList<>();
    private final Map<String, Type> bounded = new HashMap<>();
    private final Set<String> saturating = new HashSet<>();
    private final Model model;

    private RslSystem(List<Source> sources, OptionalInt bound) {
        this.sources = List.copyOf(sources);
        if (bound.orElse(0) > LARGEST_BOUND) {
            throw new BadInputException(
                    sources.get(0).position(), "the bound for its numbers can be at most " + LARGEST_BOUND);
        }
        Scheme scheme = Scheme.parse(sources, diagnostics);
        if (scheme.commands.isEmpty()) {
            throw new BadInputException(
                    sources.get(0).position(),
                    "there is no transition_system; if another file has it, give that file too");
        }
        assumptions.add(
                "One enabled command fires in each step. A run that ends in a deadlock can violate a safety assertion, and no other.");
        Translation exact = new Translation(scheme, Map.of(), diagnostics);
        chooseBounds(exact, bound);
        String name = Stream.concat(scheme.names.stream(), scheme.systems.stream())
                .findFirst()
                .orElse(String.valueOf(sources.get(0).path().getFileName()));
        model = build(name, bounded.isEmpty() ? exact : new Translation(scheme, bounded, diagnostics));
    }

    /** Whether the text starts, after any comments, as an RSL-SAL file does. */
    public static boolean recognises(Source source) {
        String text = source.text();
        Matcher filler = FILLER.matcher(text);
        int start = 0;
        while (filler.region(start, text.length()).lookingAt()) {
            start = filler.end();
        }
        return START.matcher(text).region(start, text.length()).lookingAt();
    }

    /**
     * Reads the files as one system.
     *
     * @param bound how far to model the unbounded numbers that cannot be treated exactly; empty to leave the choice
     */
    public static RslSystem load(List<Source> sources, OptionalInt bound) {
        return new RslSystem(sources, bound);
    }

    private void chooseBounds(Translation exact, OptionalInt asked) {
        Counters counters = new Counters(exact);
        int bound = asked.orElse(
                Math.max(LEAST_DEFAULT_BOUND, Math.min(LARGEST_BOUND, 2 * counters.largestConstant() + 1)));
        Map<Integer, List<String>> byCeiling = new TreeMap<>();
        List<String> guessed = new ArrayList<>();
        for (Local local : exact.locals.values()) {
            Type type = local.variable().type();
            String name = local.variable().name();
            Optional<Integer> ceiling = counters.ceiling(local.variable());
            if (ceiling.isPresent()) {
                bounded.put(name, new Type.Range(type.min(), ceiling.get()));
                saturating.add(name);
                byCeiling
                        .computeIfAbsent(ceiling.get(), key -> new ArrayList<>())
                        .add(name);
            } else if (Types.isUnbounded(type) && local.initial().isEmpty()) {
                diagnostics.error(
                        local.position(),
                        "'" + name
                                + "' can start with any of infinitely many values; give it one, or a finite subtype");
            } else if (Types.isUnbounded(type)) {
                int reach = Math.max(bound, Math.abs(local.initial().orElseThrow()));
                bounded.put(
                        name,
                        new Type.Range(
                                type.min() == -Scope.UNBOUNDED ? -reach : type.min(),
                                type.max() == Scope.UNBOUNDED ? reach : type.max()));
                guessed.add(name);
            }
        }
        diagnostics.throwIfErrors();
        byCeiling.forEach((ceiling, names) -> assumptions.add("For " + String.join(", ", names) + ", the value "
                + ceiling + " stands for " + ceiling + " or more. This is exact: nothing tells those values apart."));
        if (!guessed.isEmpty()) {
            assumptions.add("The values of " + String.join(", ", guessed) + " are modelled up to " + bound
                    + ". Nothing counts as proved unless it is proved too that they stay there, and that no Nat falls below 0;"
                    + " --nat-bound raises the bound.");
        }
    }

    private Model build(String name, Translation system) {
        ModelBuilder builder = new ModelBuilder(name);
        for (Local local : system.locals.values()) {
            local.initial()
                    .ifPresentOrElse(
                            initial -> builder.declare(local.variable(), initial),
                            () -> builder.declare(local.variable()));
        }
        system.inputs.forEach(builder::declare);
        system.rules.keySet().forEach(rule -> builder.rule(saturated(rule)));
        system.formulas.forEach((assertion, formula) -> {
            try {
                Claim claim = Monitors.claim(builder, assertion.name(), formula);
                builder.property(new Property(assertion.name(), "assertion", assertion.text(), claim));
            } catch (FormulaTooLarge tooLarge) {
                diagnostics.error(assertion.position(), String.valueOf(tooLarge.getMessage()));
            }
        });
        diagnostics.throwIfErrors();
        return builder.build();
    }

    private Rule saturated(Rule rule) {
        Map<Variable, Expr> effects = new LinkedHashMap<>(rule.effects());
        effects.replaceAll((variable, value) -> {
            if (!saturating.contains(variable.name())) {
                return value;
            }
            Expr ceiling = Exprs.number(variable.type().max());
            return Exprs.ite(Exprs.le(value, ceiling), value, ceiling);
        });
        return new Rule(rule.name(), rule.kind(), rule.description(), rule.guard(), effects);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Path> sources() {
        return sources.stream().map(Source::path).toList();
    }

    @Override
    public String summary() {
        long variables = model.variables().stream()
                .filter(variable -> variable.role() == Variable.Role.STATE)
                .count();
        return "RSL-SAL system: " + Text.count(sources.size(), "file") + ", " + Text.count(variables, "variable") + ", "
                + Text.count(model.rules().size(), "command");
    }

    @Override
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    @Override
    public String tell(Trace.Step step, State before, State after) {
        String changes = step.rule().effects().keySet().stream()
                .filter(variable ->
                        variable.role() == Variable.Role.STATE && before.get(variable) != after.get(variable))
                .map(variable -> variable.name() + " = " + variable.type().format(after.get(variable))
                        + (saturating.contains(variable.name())
                                        && after.get(variable)
                                                == variable.type().max()
                                ? " or more"
                                : ""))
                .collect(Collectors.joining(", "));
        return step.rule().name() + ": " + (changes.isEmpty() ? "nothing changes" : changes);
    }
}
