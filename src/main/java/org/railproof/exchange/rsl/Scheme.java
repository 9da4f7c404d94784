package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.model.Variable;

/** What one or more RSL-SAL files say, before any name is looked up. */
final class Scheme {
    final List<String> names = new ArrayList<>();
    final List<String> systems = new ArrayList<>();
    final List<Declaration> types = new ArrayList<>();
    final List<Declaration> values = new ArrayList<>();
    final List<Declaration> locals = new ArrayList<>();
    final List<Command> commands = new ArrayList<>();
    final List<Assertion> assertions = new ArrayList<>();

    /** A type as it is written. */
    sealed interface TypeTerm {}

    /** {@code Bool}, {@code Nat}, {@code Int} or a declared type. */
    record Named(String name, Position position) implements TypeTerm {}

    /** The values of {@code base} that meet a condition on {@code name}. */
    record Subtype(String name, TypeTerm base, Term condition) implements TypeTerm {}

    record Variants(List<String> labels) implements TypeTerm {}

    /** A type, constant, variable or bound name. */
    record Declaration(String name, TypeTerm type, Optional<Term> value, Variable.Role role, Position position) {}

    record Update(Term target, Term value) {}

    /** A guarded command; one without a guard is the {@code else} command. */
    record Command(
            Optional<String> label,
            List<Declaration> bound,
            Optional<Term> guard,
            List<Update> updates,
            Position position) {}

    record Assertion(String name, String system, Term formula, String text, Position position) {}

    /** The files as one scheme. */
    static Scheme parse(List<Source> sources, Diagnostics diagnostics) {
        Scheme scheme = new Scheme();
        sources.forEach(source -> diagnostics.attempt(() -> new SchemeParser(new Tokens(source), scheme).file()));
        diagnostics.throwIfErrors();
        return scheme;
    }
}
