package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.exchange.rsl.Scheme.Assertion;
import org.railproof.exchange.rsl.Scheme.Command;
import org.railproof.exchange.rsl.Scheme.Declaration;
import org.railproof.exchange.rsl.Scheme.Update;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.ltl.Formula;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.model.Variable.Role;
import org.railproof.output.UniqueNames;

/** A scheme with its names looked up: variables, rules and formulas. Its faults go to the diagnostics. */
final class Translation {
    /** A variable, with its initial value if it has one. */
    record Local(Variable variable, Optional<Integer> initial, Position position) {}

    final Map<String, Local> locals = new LinkedHashMap<>();
    final Set<Variable> inputs = new LinkedHashSet<>();
    final Map<Rule, Position> rules = new LinkedHashMap<>();
    final Map<Assertion, Formula> formulas = new LinkedHashMap<>();

    private final Scheme scheme;
    private final Types types;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final UniqueNames variableNames = new UniqueNames();
    private final Map<List<Object>, Variable> inputsByNameAndType = new HashMap<>();

    /** {@code bounded} gives the types of some variables, in place of the declared ones. */
    Translation(Scheme scheme, Map<String, Type> bounded, Diagnostics diagnostics) {
        this.scheme = scheme;
        this.diagnostics = diagnostics;
        types = new Types(scheme, diagnostics);
        scope = types.constants().inner();
        scheme.locals.forEach(local -> diagnostics.attempt(() -> declare(local, bounded)));
        diagnostics.throwIfErrors();
        addRules();
        Map<String, Position> stated = new HashMap<>();
        scheme.assertions.forEach(assertion -> diagnostics.attempt(() -> add(assertion, stated)));
        diagnostics.throwIfErrors();
    }

    private void declare(Declaration declaration, Map<String, Type> bounded) {
        String name = declaration.name();
        Type declared = types.of(declaration.type());
        Optional<Integer> initial = declaration
                .value()
                .map(term -> types.constant(declaration, declared).value());
        Variable variable = new Variable(name, bounded.getOrDefault(name, declared), declaration.role());
        Local other = locals.putIfAbsent(name, new Local(variable, initial, declaration.position()));
        if (other != null
                && !(other.variable().equals(variable) && other.initial().equals(initial))) {
            diagnostics.error(
                    declaration.position(), "'" + name + "' has another type or initial value at " + other.position());
        }
        if (types.constants().find(name).isPresent() || name.equals("true") || name.equals("false")) {
            diagnostics.error(declaration.position(), "'" + name + "' is a constant, and cannot be a variable too");
        }
        variableNames.reserve(name);
        scope.bind(name, variable.now());
    }

    private void addRules() {
        UniqueNames ruleNames = new UniqueNames();
        List<Command> fallbacks = scheme.commands.stream()
                .filter(command -> command.guard().isEmpty())
                .toList();
        for (Command command : scheme.commands) {
            command.guard()
                    .ifPresent(guard -> diagnostics.attempt(() -> {
                        Scope inner = withInputs(command);
                        add(command, inner.condition(guard), inner, ruleNames);
                    }));
        }
        Expr stuck = fallbacks.isEmpty()
                ? Exprs.FALSE
                : Exprs.not(Exprs.or(rules.keySet().stream().map(Rule::guard).toList()));
        for (Command command : fallbacks) {
            if (Terms.variables(stuck).stream().anyMatch(Variable::isInput)) {
                diagnostics.error(
                        command.position(),
                        "'else' beside a quantified guard is outside the subset that Railproof reads");
            }
            diagnostics.attempt(() -> add(command, stuck, withInputs(command), ruleNames));
        }
    }

    /** One rule fires at a time, so commands that bind the same name share one input. */
    private Scope withInputs(Command command) {
        Scope inner = scope.inner();
        for (Declaration bound : command.bound()) {
            Type type = types.of(bound.type());
            if (Types.isUnbounded(type)) {
                throw new BadInputException(
                        bound.position(), "a command can choose '" + bound.name() + "' from a finite type only");
            }
            Variable input = inputsByNameAndType.computeIfAbsent(
                    List.of(bound.name(), type),
                    key -> new Variable(variableNames.fresh(bound.name()), type, Role.INPUT));
            inputs.add(input);
            inner.bind(bound.name(), input.now());
        }
        return inner;
    }

    private void add(Command command, Expr guard, Scope inner, UniqueNames ruleNames) {
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        List<Expr> steering = new ArrayList<>(List.of(guard));
        for (Update update : command.updates()) {
            Expr target = scope.expression(update.target());
            if (target.isConstant()) {
                throw update.target().error("'" + update.target().text() + "' is a constant, and cannot be updated");
            }
            Expr value = inner.like(target, update.value());
            if (effects.put(target.variable(), value) != null) {
                throw update.target().error("'" + update.target().text() + "' is updated twice in one command");
            }
            if (target.variable().role() != Role.MONITOR) {
                steering.add(value);
            }
        }
        for (Expr term : Terms.bottomUp(steering)) {
            if (term.op() == Expr.Op.VARIABLE && term.variable().role() == Role.MONITOR) {
                diagnostics.error(
                        command.position(),
                        "'" + term.variable().name() + "' is marked as a monitor, but steers this command");
            }
        }
        String name = ruleNames.fresh(
                command.label().orElse("line_" + command.position().line()));
        rules.put(new Rule(name, Rule.Kind.EVENT, "command " + name + " fires", guard, effects), command.position());
    }

    private void add(Assertion assertion, Map<String, Position> stated) {
        Position other = stated.putIfAbsent(assertion.name(), assertion.position());
        if (other != null) {
            diagnostics.error(
                    assertion.position(),
                    "the assertion '" + assertion.name() + "' is stated twice; the other is at " + other);
        }
        if (!scheme.systems.isEmpty() && !scheme.systems.contains(assertion.system())) {
            diagnostics.error(
                    assertion.position(),
                    "there is no transition system '" + assertion.system() + "'"
                            + Suggestions.didYouMean(assertion.system(), scheme.systems));
        }
        formulas.put(assertion, scope.formula(assertion.formula()));
    }
}
