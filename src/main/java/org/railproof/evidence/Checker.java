package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * Confirms the proofs about one model, one at a time; each may lean on the invariants of those before it. Only
 * {@link #cancel} may be called from another thread.
 */
public final class Checker {
    private final Model model;
    private final Provers provers;
    private final List<Clause> invariants;

    private final Set<String> proved = new LinkedHashSet<>();

    /** The solver for the obligations that unit propagation leaves open. */
    public enum Backend {
        /** Z3, or Sat4j where Z3 cannot be loaded. */
        Z3,
        SAT4J
    }

    public Checker(Model model) {
        this(model, new Provers(Optional.empty()), List.of());
    }

    /** A checker that also hands each obligation to the transcript. */
    public Checker(Model model, Transcript transcript) {
        this(model, new Provers(Optional.of(transcript)), List.of());
    }

    private Checker(Model model, Provers provers, List<Clause> invariants) {
        this.model = model;
        this.provers = provers;
        this.invariants = new ArrayList<>(invariants);
    }

    /** Starts to load Z3 in the background, so that the first check need not wait for it. */
    public static void warmUp() {
        Thread loader = new Thread(Z3Sat::problem, "load Z3");
        loader.setDaemon(true);
        loader.start();
    }

    /** Why Z3 cannot be used on this machine. Waits until it is loaded. */
    public static Optional<String> z3Problem() {
        return Z3Sat.problem();
    }

    /**
     * Confirms a proof. Nothing is kept of one that fails.
     *
     * @return what confirmed it: "unit propagation and Z3"
     * @throws EvidenceException if it is no proof
     * @throws java.util.concurrent.CancellationException after {@link #cancel}
     */
    public String check(Proof proof, Backend backend) {
        provers.begin(backend);
        accept(proof);
        return provers.means();
    }

    /** Stops this check and all later ones. */
    public void cancel() {
        provers.cancel();
    }

    /** The names of the proved properties; none until the model's bounds property, if it has one, is among them. */
    public Set<String> proved() {
        boolean withinBounds = model.boundsProperty().stream()
                .allMatch(bounds -> proved.contains(bounds.name())
                        && property(bounds.name()).equals(bounds));
        return withinBounds ? Collections.unmodifiableSet(new LinkedHashSet<>(proved)) : Set.of();
    }

    /** Formulas over the state, without inputs, that the proofs so far show to hold in every reachable state. */
    public List<Expr> invariants() {
        return invariants.stream().map(Clause::formula).toList();
    }

    private void accept(Proof proof) {
        provers.stopIfCancelled();
        List<Property> properties =
                proof.properties().stream().map(this::property).toList();
        Context context = new Context(model, invariants, provers);
        context.requireInitially(Context.demands(Context.ofKind(properties, Claim.Initially.class)));
        invariants.addAll(confirm(proof, properties, context));
        proved.addAll(proof.properties());
    }

    /** Returns the invariants that the proof establishes. */
    private List<Clause> confirm(Proof proof, List<Property> properties, Context context) {
        if (proof instanceof Proof.Inductive inductive) {
            requireSafety(properties);
            return new InductiveCheck(context, inductive.lemmas()).check(properties);
        }
        if (proof instanceof Proof.KInductive induction) {
            requireSafety(properties);
            new KInductiveCheck(context, properties).check(induction.depth());
        } else if (proof instanceof Proof.Enumerated enumerated) {
            new EnumeratedCheck(context, enumerated.states(), properties).check();
        } else if (proof instanceof Proof.Settling settling) {
            new SettlingCheck(context, properties.get(0), liveness(properties.get(0))).check(settling.facts());
        } else {
            confirmLoopFree(properties.get(0), ((Proof.LoopFree) proof).ofDetector());
        }
        return Context.demands(Context.ofEveryState(properties).stream()
                .filter(property ->
                        Terms.variables(Context.demand(property)).stream().noneMatch(Variable::isInput))
                .toList());
    }

    private void confirmLoopFree(Property property, Certificate ofDetector) {
        liveness(property);
        LoopDetector detector = new LoopDetector(model, property);
        Checker inner = new Checker(detector.model(), provers, invariants);
        ofDetector.proofs().forEach(inner::accept);
        if (!inner.proved.contains(detector.invariant().name())) {
            throw new EvidenceException("the proof for " + property.name() + " does not rule out a loop");
        }
    }

    private Property property(String name) {
        return model.property(name)
                .orElseThrow(() -> new EvidenceException("the proof is of " + name + ", which is no property here"));
    }

    private static void requireSafety(List<Property> properties) {
        for (Property property : properties) {
            if (property.claim() instanceof Claim.NoLoop) {
                throw new EvidenceException("induction cannot prove the liveness property " + property.name());
            }
        }
    }

    private static Claim.NoLoop liveness(Property property) {
        if (property.claim() instanceof Claim.NoLoop claim) {
            return claim;
        }
        throw new EvidenceException("an argument about loops cannot prove the safety property " + property.name());
    }
}
