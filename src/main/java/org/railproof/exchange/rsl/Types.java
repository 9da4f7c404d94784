package org.railproof.exchange.rsl;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railproof.exchange.rsl.Scheme.Declaration;
import org.railproof.exchange.rsl.Scheme.TypeTerm;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** A scheme's types and constants. A side of a range that has no bound lies at {@link Scope#UNBOUNDED}. */
final class Types {
    private final Map<String, Type> known = new LinkedHashMap<>();
    private final Map<String, Declaration> pendingTypes = new LinkedHashMap<>();
    private final Scope constants = new Scope();

    Types(Scheme scheme, Diagnostics diagnostics) {
        known.put("Bool", Type.bool());
        known.put("Nat", new Type.Range(0, Scope.UNBOUNDED));
        known.put("Int", new Type.Range(-Scope.UNBOUNDED, Scope.UNBOUNDED));
        for (Declaration type : scheme.types) {
            pendingTypes.putIfAbsent(type.name(), type);
            if (type.type() instanceof Scheme.Variants variants) {
                for (int value = 0; value < variants.labels().size(); value++) {
                    define(variants.labels().get(value), Exprs.number(value), type.position(), diagnostics);
                }
            }
        }
        diagnostics.throwIfErrors();
        for (Declaration value : scheme.values) {
            diagnostics.attempt(
                    () -> define(value.name(), constant(value, of(value.type())), value.position(), diagnostics));
        }
        for (Declaration type : scheme.types) {
            diagnostics.attempt(() -> {
                if (!of(type.type()).equals(of(new Scheme.Named(type.name(), type.position())))) {
                    diagnostics.error(type.position(), "the type '" + type.name() + "' is defined in two ways");
                }
            });
        }
        diagnostics.throwIfErrors();
    }

    private void define(String name, Expr value, Position position, Diagnostics diagnostics) {
        if (!constants.find(name).orElse(value).equals(value)) {
            diagnostics.error(position, "'" + name + "' is defined in two ways");
        }
        constants.bind(name, value);
    }

    static boolean isUnbounded(Type type) {
        return type.min() == -Scope.UNBOUNDED || type.max() == Scope.UNBOUNDED;
    }

    /** The constants and the variants' labels. */
    Scope constants() {
        return constants;
    }

    /** The value that a declaration gives, which must be of its type. */
    Expr constant(Declaration declaration, Type type) {
        Term term = declaration.value().orElseThrow();
        Expr value = constants.like(type instanceof Type.Bool ? Exprs.TRUE : Exprs.number(0), term);
        if (!type.contains(value.value())) {
            throw term.error("'" + declaration.name() + "' cannot be " + value.value() + ", which is outside its type");
        }
        return value;
    }

    Type of(TypeTerm term) {
        if (term instanceof Scheme.Variants variants) {
            return new Type.Enumeration(variants.labels());
        }
        if (term instanceof Scheme.Subtype subtype) {
            return range(subtype);
        }
        Scheme.Named named = (Scheme.Named) term;
        Declaration pending = pendingTypes.remove(named.name());
        if (pending != null) {
            known.put(named.name(), of(pending.type()));
        }
        return Optional.ofNullable(known.get(named.name()))
                .or(() -> Stream.of("Bool", "Nat", "Int")
                        .filter(named.name()::equalsIgnoreCase)
                        .findFirst()
                        .map(known::get))
                .orElseThrow(() -> new BadInputException(
                        named.position(),
                        "the type '" + named.name() + "' is not declared, or is defined by itself"
                                + Suggestions.didYouMean(named.name(), known.keySet())));
    }

    private Type range(Scheme.Subtype subtype) {
        Term condition = subtype.condition();
        if (!(of(subtype.base()) instanceof Type.Range base)) {
            throw condition.error("only numbers can have a subtype");
        }
        Expr number = new Variable(subtype.name(), base, Variable.Role.STATE).now();
        Scope scope = constants.inner();
        scope.bind(subtype.name(), number);
        int min = base.min();
        int max = base.max();
        for (Expr part : Terms.conjuncts(scope.condition(condition))) {
            boolean strict = part.op() == Expr.Op.NOT;
            Expr bound = strict ? part.arg(0) : part;
            boolean numberFirst = bound.op() == Expr.Op.LE && bound.arg(0).equals(number);
            if (bound.op() != Expr.Op.LE
                    || !bound.args().contains(number)
                    || !bound.arg(numberFirst ? 1 : 0).isConstant()) {
                throw condition.error("a subtype must be a range with at least one value, such as n >= 0 /\\ n <= 3");
            }
            int value = bound.arg(numberFirst ? 1 : 0).value();
            if (numberFirst != strict) {
                max = Math.min(max, strict ? value - 1 : value);
            } else {
                min = Math.max(min, strict ? value + 1 : value);
            }
        }
        if (min > max) {
            throw condition.error("this subtype has no values");
        }
        return new Type.Range(min, max);
    }
}
