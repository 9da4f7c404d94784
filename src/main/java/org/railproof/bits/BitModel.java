package org.railproof.bits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.railproof.bits.Encoding.Scheme;
import org.railproof.model.Activity;
import org.railproof.model.Claim;
import org.railproof.model.Errand;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * A model in Boolean variables only, with the same runs as its original, and the same names and order of rules and
 * properties. Boolean variables and the terms over them stay as they are. Thread-safe.
 */
public final class BitModel {
    private record Place(Encoding encoding, int index) {}

    private final Model original;
    private final Map<Variable, Encoding> encodings = new LinkedHashMap<>();
    private final Map<Variable, Place> places = new HashMap<>();
    private final Lowering lowering = new Lowering(this::encoding);
    private final UnaryOperator<Expr> lifting = Terms.rewriter(this::meaning);
    private final List<Expr> domain;
    private final Model model;

    private BitModel(Model original) {
        this.original = original;
        original.variables().forEach(this::encode);
        domain = encodings.values().stream()
                .flatMap(encoding -> encoding.domain().stream())
                .toList();
        model = build();
    }

    public static BitModel of(Model original) {
        return new BitModel(original);
    }

    public Model original() {
        return original;
    }

    public Model model() {
        return model;
    }

    /**
     * Clauses over the state that exclude the codes that spell no value. They hold initially, every rule keeps them, and
     * any proof may assume them. Every code of an input is valid.
     */
    public List<Expr> domain() {
        return domain;
    }

    /** A formula of the original, over bits. The two agree wherever {@link #domain} holds. */
    public synchronized Expr lower(Expr formula) {
        return lowering.formula(formula);
    }

    /** A formula over the bits of the state, in the original's variables. */
    public synchronized Expr lift(Expr formula) {
        return lifting.apply(formula);
    }

    /** A state of the bit model as one of the original. */
    public State lift(State state) {
        return State.of(original, variable -> decode(variable, state::isSet));
    }

    /** A run of the bit model as one of the original. */
    public Trace lift(Trace trace) {
        List<Trace.Step> steps = trace.steps().stream()
                .map(step -> new Trace.Step(original.rule(step.rule().name()).orElseThrow(), liftInputs(step.inputs())))
                .toList();
        return new Trace(lift(trace.initial()), steps, liftInputs(trace.finalInputs()), trace.loop());
    }

    /** Chosen inputs of the bit model as those of the original. Any that is left out has its least value. */
    public Map<Variable, Integer> liftInputs(Map<Variable, Integer> chosen) {
        Map<Variable, Integer> values = new LinkedHashMap<>();
        for (Variable bit : chosen.keySet()) {
            values.computeIfAbsent(
                    place(bit).encoding().variable(),
                    input -> decode(input, each -> chosen.getOrDefault(each, 0) != 0));
        }
        return values;
    }

    private int decode(Variable variable, Predicate<Variable> isSet) {
        Encoding encoding = encoding(variable);
        return encoding.decode(index -> isSet.test(encoding.bits().get(index)));
    }

    private Encoding encoding(Variable variable) {
        return Objects.requireNonNull(encodings.get(variable), variable.name());
    }

    private Place place(Variable bit) {
        return Objects.requireNonNull(places.get(bit), bit.name());
    }

    private Expr meaning(Expr leaf) {
        Place place = place(leaf.variable());
        Variable variable = place.encoding().variable();
        return place.encoding().meaning(place.index(), leaf.op() == Expr.Op.NEXT ? variable.next() : variable.now());
    }

    private void encode(Variable variable) {
        Scheme scheme = Scheme.of(variable);
        List<Variable> bits = new ArrayList<>();
        for (int index = 0; index < scheme.width(variable); index++) {
            bits.add(scheme == Scheme.PLAIN ? variable : newBit(variable, index));
        }
        Encoding encoding = new Encoding(variable, scheme, List.copyOf(bits));
        encodings.put(variable, encoding);
        for (int index = 0; index < bits.size(); index++) {
            places.put(bits.get(index), new Place(encoding, index));
        }
    }

    /** Bits of different variables differ before their last {@code #}, so only the original's names can clash. */
    private Variable newBit(Variable variable, int index) {
        StringBuilder name = new StringBuilder(variable.name()).append('#').append(index);
        while (original.variable(name.toString()).isPresent()) {
            name.append('_');
        }
        return new Variable(name.toString(), Type.bool(), variable.role());
    }

    private Model build() {
        ModelBuilder builder = new ModelBuilder(original.name());
        encodings.values().forEach(encoding -> declare(encoding, builder));
        builder.initially(lower(original.initialConstraint()));
        original.rules().forEach(rule -> builder.rule(lowerRule(rule)));
        original.boundsProperty()
                .ifPresent(
                        bounds -> builder.bound(lower(bounds.claim().formulas().get(0))));
        original.properties().forEach(property -> builder.property(lowerProperty(property)));
        original.activities()
                .forEach(activity -> builder.activity(
                        new Activity(lowerProperty(activity.goal()), activity.subject(), activity.emptied())));
        original.candidates().forEach(candidate -> builder.candidate(lower(candidate)));
        original.errands().forEach(errand -> builder.errand(lowerErrand(errand)));
        return builder.build();
    }

    private void declare(Encoding encoding, ModelBuilder builder) {
        Integer initial = original.initialValues().get(encoding.variable());
        for (int index = 0; index < encoding.bits().size(); index++) {
            if (initial == null) {
                builder.declare(encoding.bits().get(index));
            } else {
                builder.declare(encoding.bits().get(index), encoding.isSet(index, initial) ? 1 : 0);
            }
        }
        if (initial == null) {
            encoding.domain().forEach(builder::initially);
        }
    }

    private Rule lowerRule(Rule rule) {
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        rule.effects().forEach((variable, value) -> {
            Encoding encoding = encoding(variable);
            List<Expr> values = lowering.assignment(encoding, value);
            for (int index = 0; index < values.size(); index++) {
                if (!values.get(index).equals(encoding.bit(index))) {
                    effects.put(encoding.bits().get(index), values.get(index));
                }
            }
        });
        return new Rule(rule.name(), rule.kind(), rule.description(), lower(rule.guard()), effects);
    }

    /** A property of the original, with its claim over bits. */
    public Property lowerProperty(Property property) {
        Claim claim = property.claim();
        List<Expr> formulas = claim.formulas().stream().map(this::lower).toList();
        Expr first = formulas.get(0);
        Claim lowered;
        if (claim instanceof Claim.Initially) {
            lowered = new Claim.Initially(first);
        } else if (claim instanceof Claim.Invariant) {
            lowered = new Claim.Invariant(first);
        } else if (claim instanceof Claim.EveryStep) {
            lowered = new Claim.EveryStep(first);
        } else if (claim instanceof Claim.Goal) {
            lowered = new Claim.Goal(first);
        } else {
            lowered = new Claim.NoLoop(first, formulas.subList(1, formulas.size()));
        }
        return new Property(property.name(), property.group(), property.statement(), lowered);
    }

    private Errand lowerErrand(Errand errand) {
        return new Errand(
                lower(errand.ready()), errand.share(), lowerStages(errand.preparation()), lowerStages(errand.work()));
    }

    private List<Errand.Stage> lowerStages(List<Errand.Stage> stages) {
        return stages.stream()
                .map(stage -> new Errand.Stage(stage.rules(), lower(stage.done())))
                .toList();
    }
}
