package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * Checks {@link Proof.Inductive}: initiation, implication and consecution. Consecution is local to each rule: a clause
 * that held before can fail only if the rule turns one of its literals from true to false.
 */
final class InductiveCheck {
    /** Each thread encodes all the lemmas, so threads pay only on large proofs, and cost memory. */
    private static final int CLAUSES_WORTH_A_THREAD = 1_000;

    private static final int MOST_THREADS = 4;

    private final Context context;
    private final List<Clause> lemmas = new ArrayList<>();
    private final Map<Expr, List<Clause>> lemmasWithLiteral = new HashMap<>();
    private final Map<Expr, Set<Variable>> variablesOfLiteral = new HashMap<>();
    private final Threats<Expr> toLiterals = new Threats<>(Expr.Op.VARIABLE);
    private final Threats<Property> toStepProperties = new Threats<>(Expr.Op.NEXT);
    private final List<Property> stepPropertiesOfAllRules = new ArrayList<>();

    private record Failure(int rule, EvidenceException cause) {}

    InductiveCheck(Context context, List<Expr> formulas) {
        this.context = context;
        context.requireScope(formulas, variable -> !variable.isInput());
        for (int i = 0; i < formulas.size(); i++) {
            int number = i + 1;
            Expr formula = formulas.get(i);
            lemmas.addAll(Clause.of(formula, place -> new EvidenceException("lemma " + number, formula, place)));
        }
        for (Clause lemma : lemmas) {
            for (Expr literal : lemma.literals()) {
                lemmasWithLiteral.computeIfAbsent(literal, this::meet).add(lemma);
            }
        }
    }

    private List<Clause> meet(Expr literal) {
        toLiterals.add(literal, literal);
        variablesOfLiteral.put(literal, Terms.variables(literal));
        return new ArrayList<>();
    }

    /** Confirms the proof, and returns the invariants that it establishes. */
    List<Clause> check(List<Property> properties) {
        context.requireInitially(lemmas);
        List<Clause> assumed = new ArrayList<>(context.invariants());
        assumed.addAll(lemmas);
        int threads = threads(assumed.size());
        try (Prover first = context.provers().assuming(assumed)) {
            List<Clause> demands = Context.demands(Context.ofEveryState(properties));
            first.require(Exprs.TRUE, demands, "in a state that the lemmas allow");
            Context.ofKind(properties, Claim.EveryStep.class).forEach(property -> place(property, first));
            AtomicInteger nextRule = new AtomicInteger();
            Optional<Failure> failure = IntStream.range(0, threads)
                    .parallel()
                    .mapToObj(share -> {
                        if (share == 0) {
                            return checkRules(first, nextRule);
                        }
                        try (Prover own = context.provers().assuming(assumed)) {
                            return checkRules(own, nextRule);
                        }
                    })
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingInt(Failure::rule));
            if (failure.isPresent()) {
                throw failure.get().cause();
            }
        }
        return lemmas;
    }

    private int threads(int clauses) {
        return clauses < CLAUSES_WORTH_A_THREAD
                        || context.provers().transcript().isPresent()
                ? 1
                : Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    /** A step property that holds when nothing changes concerns only the rules that threaten it. */
    private void place(Property property, Prover prover) {
        Expr formula = Context.demand(property);
        Expr unchanged = Terms.rewriter(leaf -> leaf.variable().now()).apply(formula);
        List<Clause> clauses = Clause.of(unchanged, Context.origin(property));
        if (prover.attempt(Exprs.TRUE, clauses, "in a step that leaves " + property.name() + " alone")) {
            toStepProperties.add(formula, property);
        } else {
            stepPropertiesOfAllRules.add(property);
        }
    }

    /** Checks rules until none is left. Each is taken by one thread, and in order, so the first that fails is found. */
    private Optional<Failure> checkRules(Prover prover, AtomicInteger nextRule) {
        List<Rule> rules = context.model().rules();
        for (int index = nextRule.getAndIncrement(); index < rules.size(); index = nextRule.getAndIncrement()) {
            Rule rule = rules.get(index);
            List<Clause> conclusions = lemmasAfter(rule);
            conclusions.addAll(stepPropertiesAcross(rule));
            try {
                prover.require(rule.guard(), conclusions, "after rule " + rule.name());
            } catch (EvidenceException failure) {
                return Optional.of(new Failure(index, failure));
            }
        }
        return Optional.empty();
    }

    /** The clauses that the rule might break, as they read after it. */
    private List<Clause> lemmasAfter(Rule rule) {
        UnaryOperator<Expr> rewriter = Terms.rewriter(leaf -> rule.valueAfter(leaf.variable()));
        UnaryOperator<Expr> after = literal -> touches(rule, literal) ? rewriter.apply(literal) : literal;
        Set<Expr> threatened = toLiterals.from(rule);
        // Such as "the circuits are not idle", which settles thousands of lemmas at once.
        Set<Expr> ensured = new HashSet<>(Terms.conjuncts(rule.guard()));
        ensured.removeIf(conjunct -> threatened.contains(conjunct) || !lemmasWithLiteral.containsKey(conjunct));
        rule.effects().forEach((variable, value) -> {
            if (variable.isBool() && value.isConstant()) {
                ensured.add(Exprs.eq(variable.now(), value));
            }
        });
        List<Clause> conclusions = new ArrayList<>();
        for (Expr literal : threatened) {
            for (Clause lemma : lemmasWithLiteral.getOrDefault(literal, List.of())) {
                if (Collections.disjoint(ensured, lemma.literals())
                        && !after.apply(literal).isTrue()) {
                    List<Expr> literals = new ArrayList<>(lemma.literals());
                    literals.replaceAll(after);
                    conclusions.add(new Clause(literals, lemma.origin()));
                }
            }
        }
        return conclusions;
    }

    private boolean touches(Rule rule, Expr literal) {
        Set<Variable> read = Objects.requireNonNull(variablesOfLiteral.get(literal));
        Set<Variable> written = rule.effects().keySet();
        // The second set is the one that is walked.
        return !(read.size() < written.size()
                ? Collections.disjoint(written, read)
                : Collections.disjoint(read, written));
    }

    private List<Clause> stepPropertiesAcross(Rule rule) {
        Set<Property> concerned = toStepProperties.from(rule);
        concerned.addAll(stepPropertiesOfAllRules);
        UnaryOperator<Expr> across =
                Terms.rewriter(leaf -> leaf.op() == Expr.Op.NEXT ? rule.valueAfter(leaf.variable()) : leaf);
        List<Clause> conclusions = new ArrayList<>();
        for (Property property : concerned) {
            conclusions.addAll(Clause.of(across.apply(Context.demand(property)), Context.origin(property)));
        }
        return conclusions;
    }
}
