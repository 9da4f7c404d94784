package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railproof.exchange.rsl.Scheme.Assertion;
import org.railproof.exchange.rsl.Scheme.Command;
import org.railproof.exchange.rsl.Scheme.Declaration;
import org.railproof.exchange.rsl.Scheme.TypeTerm;
import org.railproof.exchange.rsl.Scheme.Update;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.model.Variable.Role;

/** Parses one file into a scheme, and stops at its first fault. */
final class SchemeParser {
    private final Tokens in;
    private final TermParser terms;
    private final Scheme scheme;
    private boolean hasSystem;

    SchemeParser(Tokens in, Scheme scheme) {
        this.in = in;
        this.terms = new TermParser(in);
        this.scheme = scheme;
    }

    void file() {
        if (in.takes("scheme")) {
            scheme.names.add(in.name("the scheme's name"));
            if (in.sees("(")) {
                throw in.outside("scheme parameters", "(");
            }
            in.expect("=");
            if (!in.sees("class")) {
                throw in.unexpected("'class'");
            }
        }
        boolean wrapped = in.takes("class");
        while (!in.sees("") && !(wrapped && in.sees("end"))) {
            section();
        }
        if (wrapped) {
            in.expect("end");
        }
        if (!in.sees("")) {
            throw in.unexpected("the end of the file");
        }
    }

    private void section() {
        if (in.takes("type")) {
            scheme.types.addAll(in.list(this::typeDeclaration));
        } else if (in.takes("value")) {
            scheme.values.addAll(in.list(this::constant));
        } else if (in.sees("transition_system")) {
            system();
        } else if (in.takes("ltl_assertion")) {
            if (!in.sees("end") && !in.sees("")) {
                scheme.assertions.addAll(in.list(this::assertion));
            }
        } else {
            throw in.unexpected("'transition_system', 'ltl_assertion', 'type' or 'value'");
        }
    }

    private Declaration typeDeclaration() {
        Position position = in.position();
        String name = in.name("a type's name");
        TypeTerm type;
        if (in.takes("==")) {
            List<String> labels = new ArrayList<>();
            do {
                labels.add(in.name("a variant's name"));
            } while (in.takes("|"));
            if (in.sees("(")) {
                throw in.outside("variants with fields", labels.get(labels.size() - 1) + "(...)");
            }
            type = new Scheme.Variants(labels);
        } else if (in.takes("=")) {
            type = type();
        } else {
            throw in.outside("records and abstract types", name);
        }
        return new Declaration(name, type, Optional.empty(), Role.STATE, position);
    }

    private TypeTerm type() {
        Position position = in.position();
        TypeTerm type;
        if (in.takes("{|")) {
            String name = in.name("a name");
            in.expect(":");
            TypeTerm base = namedType(position);
            in.expect(":-");
            type = new Scheme.Subtype(name, base, terms.term());
            in.expect("|}");
        } else {
            type = namedType(position);
        }
        if (in.sees("-") && in.peek(1).matches("(inf)?(set|list)")) {
            throw in.outside(in.peek(1).replace("inf", "") + "s", "-" + in.peek(1));
        }
        in.refuseUnsupported();
        return type;
    }

    private TypeTerm namedType(Position position) {
        in.refuseUnsupported();
        return new Scheme.Named(in.name("a type"), position);
    }

    private Declaration constant() {
        Declaration constant = declaration(Role.STATE, "=");
        if (constant.value().isEmpty()) {
            throw in.outside("constants without a value", constant.name());
        }
        return constant;
    }

    private Declaration declaration(Role role, String valueSign) {
        Position position = in.position();
        String name = in.name("a name");
        in.expect(":");
        TypeTerm type = type();
        Optional<Term> value = role != Role.INPUT && in.takes(valueSign) ? Optional.of(terms.term()) : Optional.empty();
        return new Declaration(name, type, value, role, position);
    }

    private void system() {
        if (hasSystem) {
            throw new BadInputException(
                    in.position(), "a file may hold one transition system; to join two, give each a file");
        }
        hasSystem = true;
        in.take();
        label().ifPresent(scheme.systems::add);
        if (in.takes("local") && !in.sees("in")) {
            scheme.locals.addAll(
                    in.list(() -> declaration(in.takes(Tokens.MONITOR) ? Role.MONITOR : Role.STATE, ":=")));
        }
        in.expect("in");
        if (in.peek(1).equals(":")) {
            throw in.outside("input variables", in.peek(0));
        }
        do {
            scheme.commands.add(command());
        } while (in.takes("[=]"));
        if (!in.takes("end")) {
            throw in.unexpected("',', '[=]' or 'end'");
        }
    }

    private Command command() {
        List<Declaration> bound = new ArrayList<>();
        int open = 0;
        for (; in.sees("(") && in.peek(1).equals("[=]"); open++) {
            in.take();
            in.take();
            bound.addAll(in.list(() -> declaration(Role.INPUT, "")));
            in.expect(":-");
        }
        Position position = in.position();
        Optional<String> label = label();
        Optional<Term> guard = in.takes("else") ? Optional.empty() : Optional.of(terms.term());
        in.expect("==>");
        boolean skips = in.sees("end") || in.sees("[=]") || (!in.peek(1).equals("'") && in.takes("skip"));
        List<Update> updates = skips ? List.of() : in.list(this::update);
        for (; open > 0; open--) {
            in.expect(")");
        }
        return new Command(label, bound, guard, updates, position);
    }

    private Update update() {
        Position position = in.position();
        Term target = new Term(Term.Kind.NAME, in.name("a variable to update"), List.of(), position);
        in.expect("'");
        in.expect("=");
        return new Update(target, terms.term());
    }

    private Assertion assertion() {
        Position position = in.position();
        String name = label().orElse("line_" + position.line());
        String system = in.name("the transition system's name");
        in.expect("|-");
        int start = in.mark();
        Term formula = terms.term();
        return new Assertion(name, system, formula, in.textSince(start), position);
    }

    private Optional<String> label() {
        if (!in.takes("[")) {
            return Optional.empty();
        }
        String name = in.name("a name");
        in.expect("]");
        return Optional.of(name);
    }
}
