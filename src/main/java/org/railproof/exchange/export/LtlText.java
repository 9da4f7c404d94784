package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.output.UniqueNames;

/** Expressions and claims in SAL or RSL-SAL, which both have {@code let} and write temporal operators as functions. */
final class LtlText {
    private static final int LONGEST_REPEAT = 60;

    /** Which states a term reads. */
    private enum Tense {
        NONE,
        PRESENT,
        NEXT,
        BOTH
    }

    private final Notation notation;
    private final Identifiers names;
    private final List<String> sharedNames = new ArrayList<>();

    LtlText(Notation notation, Identifiers names) {
        this.notation = notation;
        this.names = names;
    }

    /** The model with a monitor and an invariant for each step property that {@code X} cannot express in short. */
    static Model expressible(Model model) {
        ModelBuilder builder = model.toBuilder();
        builder.clearProperties();
        UniqueNames fresh = StepFunction.namesBeside(model);
        for (Property property : model.properties()) {
            if (property.claim() instanceof Claim.EveryStep step && !fitsNext(step.formula())) {
                Variable kept = builder.monitor(fresh.fresh(property.name() + "_kept"), Type.bool(), 1);
                builder.watchEveryStep(kept, step.formula());
                builder.property(Selection.asInvariant(property, kept.now()));
            } else {
                builder.property(property);
            }
        }
        return builder.build();
    }

    private static boolean fitsNext(Expr formula) {
        Map<Expr, Tense> tenses = tenses(formula);
        Set<Expr> mixedArguments = new HashSet<>();
        return tenses.keySet().stream()
                .filter(term -> tenses.get(term) == Tense.BOTH)
                .allMatch(
                        term -> EnumSet.of(Expr.Op.AND, Expr.Op.OR, Expr.Op.NOT).contains(term.op())
                                && term.args().stream()
                                        .filter(arg -> tenses.get(arg) == Tense.BOTH)
                                        .allMatch(mixedArguments::add));
    }

    private static Map<Expr, Tense> tenses(Expr root) {
        Map<Expr, Tense> tenses = new HashMap<>();
        for (Expr term : Terms.bottomUp(List.of(root))) {
            Tense tense =
                    term.op() == Expr.Op.NEXT ? Tense.NEXT : term.op() == Expr.Op.VARIABLE ? Tense.PRESENT : Tense.NONE;
            for (Expr arg : term.args()) {
                Tense other = tenses.getOrDefault(arg, Tense.NONE);
                tense = tense == Tense.NONE ? other : other == Tense.NONE || other == tense ? tense : Tense.BOTH;
            }
            tenses.put(term, tense);
        }
        return tenses;
    }

    String expression(Expr root) {
        Map<Expr, String> bound = new HashMap<>();
        Function<Expr, Optional<String>> named = term -> term.op() == Expr.Op.VARIABLE
                ? Optional.of(names.of(term.variable()))
                : Optional.ofNullable(bound.get(term));
        StringBuilder out = new StringBuilder();
        for (Expr shared : SharedTerms.of(root, LONGEST_REPEAT)) {
            if (bound.size() == sharedNames.size()) {
                sharedNames.add(names.fresh("shared"));
            }
            String name = sharedNames.get(bound.size());
            String value = notation.text(shared, named);
            out.append(
                    notation == Notation.SAL
                            ? "LET " + name + ": " + (shared.isBool() ? "BOOLEAN" : "INTEGER") + " = " + value + " IN "
                            : (bound.isEmpty() ? "let " : ", ") + name + " = " + value);
            bound.put(shared, name);
        }
        String body = notation.text(root, named);
        return bound.isEmpty()
                ? body
                : notation == Notation.SAL ? "(" + out + body + ")" : out + " in " + body + " end";
    }

    /** An expression that can stand on one side of an operator. */
    String operand(Expr term) {
        return term.args().isEmpty() ? expression(term) : "(" + expression(term) + ")";
    }

    /**
     * The claim as a formula. Neither language can restrict the initial states, so that restriction is its premise.
     *
     * @param stuck holds once the run has made a step that the model does not have
     */
    String claim(Claim claim, Expr initialConstraint, Expr stuck) {
        String formula;
        if (claim instanceof Claim.NoLoop loop) {
            List<String> ways =
                    new ArrayList<>(List.of("G(F(" + expression(Exprs.or(Exprs.not(loop.trapped()), stuck)) + "))"));
            loop.recurring().forEach(recurring -> ways.add("F(G(" + expression(Exprs.not(recurring)) + "))"));
            formula = notation.anyOf(ways);
        } else if (claim instanceof Claim.EveryStep step) {
            formula = "G(" + step(Exprs.or(step.formula(), Terms.next(stuck))) + ")";
        } else {
            String condition = expression(claim.formulas().get(0));
            formula = claim instanceof Claim.Initially ? condition : "G(" + condition + ")";
        }
        return initialConstraint.isTrue() ? formula : operand(initialConstraint) + " => (" + formula + ")";
    }

    private String step(Expr formula) {
        Map<Expr, Tense> tenses = tenses(formula);
        UnaryOperator<Expr> present = Terms.rewriter(leaf -> leaf.variable().now());
        return notation.text(formula, term -> switch (tenses.getOrDefault(term, Tense.NONE)) {
            case NONE, PRESENT -> Optional.of(operand(term));
            case NEXT -> Optional.of("X(" + expression(present.apply(term)) + ")");
            case BOTH -> Optional.empty();
        });
    }

    /** The rule's assignments. */
    List<String> updates(Rule rule) {
        List<String> updates = new ArrayList<>();
        rule.effects().forEach((variable, value) -> updates.add(names.of(variable) + "' = " + operand(value)));
        return updates;
    }

    /** A comment's text on the labels that an enumeration's numbers stand for; empty for other types. */
    static String legend(Variable variable) {
        return variable.type() instanceof Type.Enumeration type
                ? IntStream.range(0, type.labels().size())
                        .mapToObj(value -> value + " " + Identifiers.remark(type.format(value)))
                        .collect(Collectors.joining(", "))
                : "";
    }
}
