package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Normal;
import org.railproof.circuit.Relay;
import org.railproof.circuit.Relay.Winding;
import org.railproof.exchange.rsl.Scheme.Declaration;
import org.railproof.exchange.rsl.Translation.Local;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.ltl.CaseSplit;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Recovers relay circuits from the RSL-SAL that was generated from them, so that they run under a station's environment.
 * Each command must draw or drop one relay, settle the circuits, push a button or toggle an input, just as ours do.
 */
public final class RslCircuits {
    private static final Variable IDLE = new Variable(Circuits.IDLE, Type.bool(), Variable.Role.STATE);
    private static final Pattern GENERATED = Pattern.compile(
            "initIdle|alwaysEventuallyIdle|(.*)_(upConcurrency|downConcurrency|mutualExclusion|canSwitch)");

    private final Diagnostics diagnostics;
    private final Translation system;
    private final Map<Variable, List<Expr>> draws = new HashMap<>();
    private final Map<Variable, List<Expr>> drops = new HashMap<>();
    private final Map<Rule, Position> settling = new LinkedHashMap<>();
    private final Set<Variable> buttons = new LinkedHashSet<>();
    private final Set<Variable> toggled = new HashSet<>();
    private final List<Expr> switching = new ArrayList<>();

    private RslCircuits(Translation system, Diagnostics diagnostics) {
        this.system = system;
        this.diagnostics = diagnostics;
    }

    /**
     * Reads the files as one set of circuits.
     *
     * @param external the names that the station or other circuits files define
     * @throws BadInputException if the files are no RSL-SAL system over Booleans; other faults go to the diagnostics
     */
    public static Circuits read(List<Source> files, Set<String> external, Diagnostics diagnostics) {
        Diagnostics own = new Diagnostics();
        Scheme scheme = Scheme.parse(files, own);
        declareEnvironment(scheme);
        Translation system = new Translation(scheme, Map.of(), own);
        system.locals.values().stream()
                .filter(local -> !local.variable().isBool() || local.variable().role() != Variable.Role.STATE)
                .forEach(
                        local -> own.error(
                                local.position(),
                                "'" + local.variable().name()
                                        + "' is no relay or button; give the station the circuits alone, without an environment"));
        own.throwIfErrors();
        return new RslCircuits(system, diagnostics).circuits(external);
    }

    /** A circuits file uses what the environment's file declares. */
    private static void declareEnvironment(Scheme scheme) {
        List<Term> used = new ArrayList<>();
        for (Scheme.Command command : scheme.commands) {
            command.guard().ifPresent(guard -> guard.collectFreeNames(Set.of(), used));
            command.updates()
                    .forEach(update -> List.of(update.target(), update.value())
                            .forEach(term -> term.collectFreeNames(Set.of(), used)));
        }
        scheme.assertions.forEach(assertion -> assertion.formula().collectFreeNames(Set.of(), used));
        Set<String> known = Stream.concat(scheme.locals.stream(), scheme.values.stream())
                .map(Declaration::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (Term name : used) {
            if (!Scope.isTruthValue(name.text()) && known.add(name.text())) {
                Scheme.TypeTerm bool = new Scheme.Named("Bool", name.position());
                scheme.locals.add(
                        new Declaration(name.text(), bool, Optional.empty(), Variable.Role.STATE, name.position()));
            }
        }
    }

    private Circuits circuits(Set<String> external) {
        system.rules.forEach(this::classify);
        List<Circuits.Button> pressed = new ArrayList<>();
        List<Circuits.Input> inputs = new ArrayList<>();
        List<Relay> relays = new ArrayList<>();
        for (Local local : system.locals.values()) {
            Variable variable = local.variable();
            String name = variable.name();
            boolean switches = draws.containsKey(variable) || drops.containsKey(variable);
            if (Stream.of(switches, buttons.contains(variable), toggled.contains(variable))
                            .filter(is -> is)
                            .count()
                    > 1) {
                diagnostics.error(
                        local.position(), "'" + name + "' is worked as more than one of relay, button and input");
            } else if (variable.equals(IDLE) || buttons.contains(variable)) {
                requireStart(local, variable.equals(IDLE) ? 1 : 0);
                if (!variable.equals(IDLE) && !external.contains(name)) {
                    pressed.add(new Circuits.Button(name, local.position()));
                }
            } else if (toggled.contains(variable)) {
                inputs.add(new Circuits.Input(name, normal(local), local.position()));
            } else if (switches) {
                relays.add(relay(local));
            } else if (!external.contains(name)
                    && settling.isEmpty()
                    && local.initial().orElse(0) == 0) {
                diagnostics.warning(
                        local.position(),
                        "no command changes '" + name + "', so it is taken for a button"
                                + Suggestions.didYouMean(name, new TreeSet<>(external)));
                pressed.add(new Circuits.Button(name, local.position()));
            } else if (!external.contains(name) && local.initial().isPresent()) {
                diagnostics.warning(
                        local.position(),
                        "no command changes '" + name + "', so it is taken for a relay that never switches");
                relays.add(relay(local));
            }
        }
        checkSettling();
        return new Circuits(pressed, inputs, relays, List.of(), List.of(), assertions(relays));
    }

    private void classify(Rule rule, Position position) {
        Map<Variable, Expr> others = new LinkedHashMap<>(rule.effects());
        Expr idleAfter = others.remove(IDLE);
        boolean whileBusy = CaseSplit.entails(rule.guard(), Exprs.not(IDLE.now()));
        boolean releasesSeveral = others.size() > 1 && others.values().stream().allMatch(Expr::isFalse);
        if (whileBusy && (idleAfter == null || idleAfter.isFalse()) && isSwitch(rule.guard(), others)) {
            Variable relay = others.keySet().iterator().next();
            (rule.valueAfter(relay).isTrue() ? draws : drops)
                    .computeIfAbsent(relay, key -> new ArrayList<>())
                    .add(coil(rule.guard(), relay));
            switching.add(rule.guard());
        } else if (whileBusy && (idleAfter != null || releasesSeveral)) {
            settling.put(rule, position);
            buttons.addAll(others.keySet());
        } else if (!isEvent(rule, others)) {
            diagnostics.error(
                    position,
                    "command " + rule.name() + " is none that circuits have: it should switch one relay, in the"
                            + " other position, while idle is false; or settle the circuits; or push a button while idle");
        }
    }

    private static boolean isSwitch(Expr guard, Map<Variable, Expr> effects) {
        return effects.size() == 1
                && effects.entrySet().stream()
                        .allMatch(effect -> effect.getValue().isConstant()
                                && CaseSplit.entails(
                                        guard, Exprs.ne(effect.getKey().now(), effect.getValue())));
    }

    private boolean isEvent(Rule rule, Map<Variable, Expr> others) {
        if (others.size() != 1 || !rule.valueAfter(IDLE).isFalse()) {
            return false;
        }
        Variable worked = others.keySet().iterator().next();
        Expr value = rule.valueAfter(worked);
        if (value.isTrue()
                && List.of(IDLE.now(), Exprs.and(IDLE.now(), Exprs.not(worked.now())))
                        .contains(rule.guard())) {
            buttons.add(worked);
        } else if (value.equals(Exprs.not(worked.now())) && rule.guard().equals(IDLE.now())) {
            toggled.add(worked);
        } else {
            return false;
        }
        return true;
    }

    /** The guard without what it says of idle and of the relay's own position. */
    private static Expr coil(Expr guard, Variable relay) {
        List<Expr> parts = new ArrayList<>(guard.op() == Expr.Op.AND ? guard.args() : List.of(guard));
        parts.removeAll(List.of(relay.now(), Exprs.not(relay.now())));
        return whileBusy(Exprs.and(parts));
    }

    private Relay relay(Local local) {
        Variable variable = local.variable();
        Expr draw = Exprs.or(draws.getOrDefault(variable, List.of()));
        Expr drop = Exprs.or(drops.getOrDefault(variable, List.of()));
        CircuitText text = new CircuitText(local.position());
        Expr held = Exprs.ite(variable.now(), Exprs.not(drop), draw);
        boolean ordinary = CaseSplit.refutes(Exprs.ne(held, draw));
        return new Relay(
                variable.name(),
                ordinary ? Relay.Kind.RELAY : Relay.Kind.STEEL,
                normal(local),
                ordinary
                        ? Map.of(Winding.ONLY, text.contacts(draw))
                        : Map.of(Winding.DRAW, text.contacts(draw), Winding.DROP, text.contacts(drop)),
                local.position());
    }

    private Normal normal(Local local) {
        if (local.initial().isEmpty()) {
            diagnostics.error(
                    local.position(), "'" + local.variable().name() + "' must be declared with its initial value");
        }
        return local.initial().orElse(0) == 1 ? Normal.DRAWN : Normal.DROPPED;
    }

    private void requireStart(Local local, int value) {
        if (local.initial().orElse(value) != value) {
            diagnostics.error(local.position(), "'" + local.variable().name() + "' must start as " + (value == 1));
        }
    }

    /** Our own rule takes the place of the file's, so the two must be the same. */
    private void checkSettling() {
        Expr busy = Exprs.not(IDLE.now());
        Expr settled = Exprs.and(Stream.concat(
                        Stream.of(busy),
                        switching.stream().map(RslCircuits::whileBusy).map(Exprs::not))
                .toList());
        Expr released = Exprs.and(
                buttons.stream().map(button -> Exprs.not(button.now())).toList());
        Expr any = Exprs.or(settling.keySet().stream().map(Rule::guard).toList());
        settling.forEach((rule, position) -> {
            Expr guard = Exprs.and(busy, whileBusy(rule.guard()));
            boolean sameEffect = CaseSplit.entails(guard, Exprs.eq(rule.valueAfter(IDLE), released))
                    && buttons.stream()
                            .allMatch(button -> CaseSplit.entails(guard, Exprs.not(rule.valueAfter(button))));
            if (!sameEffect || !CaseSplit.entails(guard, settled) || !CaseSplit.entails(settled, whileBusy(any))) {
                diagnostics.error(
                        position,
                        "command " + rule.name() + " cannot be shown to settle the circuits as a station does: when no"
                                + " relay can switch, all buttons are released, and idle becomes true if none was pressed."
                                + " Mend it, or leave it out");
            }
        });
    }

    private static Expr whileBusy(Expr formula) {
        return Terms.rewriter(leaf -> leaf.variable().equals(IDLE) ? Exprs.FALSE : leaf)
                .apply(formula);
    }

    private List<Circuits.TemporalAssertion> assertions(List<Relay> relays) {
        Set<String> relayNames = relays.stream().map(Relay::name).collect(Collectors.toSet());
        List<Circuits.TemporalAssertion> assertions = new ArrayList<>();
        system.formulas.forEach((assertion, formula) -> {
            Matcher generated = GENERATED.matcher(assertion.name());
            boolean taken =
                    generated.matches() && (generated.group(1) == null || relayNames.contains(generated.group(1)));
            assertions.add(new Circuits.TemporalAssertion(
                    assertion.name() + (taken ? "_rsl" : ""),
                    formula,
                    new CircuitText(assertion.position()).temporal(formula),
                    assertion.position()));
        });
        return assertions;
    }
}
