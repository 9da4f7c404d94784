package org.railproof.circuit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Garbling;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.ltl.Formula;
import org.railproof.output.Text;

/** Reads a circuits file. Only the syntax is judged here; {@link CircuitCheck} judges the names. */
public final class CircuitReader {
    private static final String FORMAT = "1";

    private final Source source;
    private final Diagnostics diagnostics;
    private final List<Circuits.Button> buttons = new ArrayList<>();
    private final List<Circuits.Input> inputs = new ArrayList<>();
    private final List<Relay> relays = new ArrayList<>();
    private final List<Diagram> diagrams = new ArrayList<>();
    private final List<Circuits.Assertion> assertions = new ArrayList<>();
    private final List<Circuits.TemporalAssertion> temporalAssertions = new ArrayList<>();
    private final Lexer lexer;

    private CircuitReader(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.lexer = new Lexer(source.text());
    }

    /** Reports each faulty statement. What it declares is kept where possible, so that one fault gives one error. */
    public static Circuits read(Source source, Diagnostics diagnostics) {
        Garbling.warnOf(source, diagnostics);
        return new CircuitReader(source, diagnostics).circuits();
    }

    /** Reads a contact expression that stands in another file, such as a machine's {@code free}. */
    public static Optional<Contacts> expression(String text, Position position, Diagnostics diagnostics) {
        List<Token> tokens = Lexer.tokens(text);
        if (tokens.isEmpty()) {
            diagnostics.error(position, "expected an expression over relays, but found nothing");
            return Optional.empty();
        }
        Statement statement = new Statement(tokens, line -> position);
        try {
            Contacts network = ExpressionParser.ofContacts(statement).whole();
            statement.expectEnd();
            return Optional.of(network);
        } catch (BadInputException fault) {
            diagnostics.error(fault);
            return Optional.empty();
        }
    }

    /** Whether the text has the look of a circuits file: one of its first statements is of that language. */
    public static boolean recognises(Source source) {
        String head = source.text().substring(0, Math.min(source.text().length(), 1 << 18));
        return new Lexer(head).statements().limit(3).anyMatch(Lexer::opensStatement);
    }

    private Circuits circuits() {
        refuseOtherFormats();
        while (!lexer.peek().isEmpty()) {
            Statement statement = take();
            diagnostics.attempt(() -> declaration(statement));
            if (buttons.size() + inputs.size() + relays.size() > Limits.RELAYS) {
                throw statement.fault(
                        "more than the limit of " + Text.count(Limits.RELAYS, "relay") + ", inputs and buttons");
            }
        }
        return new Circuits(buttons, inputs, relays, diagrams, assertions, temporalAssertions);
    }

    private void refuseOtherFormats() {
        List<Token> first = lexer.peek();
        if (first.isEmpty()) {
            return;
        }
        Position position = source.at(first.get(0).line());
        if (!Lexer.opensStatement(first)) {
            FileKind.refuseOthers(source, "circuits file", FileKind.CIRCUITS);
        }
        if (first.size() > 1 && first.get(1).is(":")) {
            throw new BadInputException(position, "this is a YAML file, such as a station; expected a circuits file");
        }

        if (first.size() == 2 && first.get(0).is("format") && !first.get(1).is(FORMAT)) {
            throw new BadInputException(
                    position,
                    "this circuits file has format " + first.get(1).text()
                            + ", but this version of Railproof reads format " + FORMAT + " and no newer");
        }
    }

    private void declaration(Statement statement) {
        Position position = statement.position();
        String keyword = statement.keyword(Lexer.STATEMENTS);
        switch (keyword) {
            case "format" -> statement.expect(FORMAT);
            case "button" -> buttons.add(new Circuits.Button(newName(statement), position));
            case "input" -> input(statement, position);
            case "diagram" -> diagram(statement, position);
            case "assert", "ltl" -> assertion(keyword, statement, position);
            default -> relay(Relay.Kind.valueOf(keyword.toUpperCase(Locale.ROOT)), statement, position);
        }
        statement.takes(";");
        statement.expectEnd();
    }

    private void input(Statement statement, Position position) {
        String name = newName(statement);
        Normal normal = Normal.DROPPED;
        try {
            normal = normal(statement);
        } finally {
            inputs.add(new Circuits.Input(name, normal, position));
        }
    }

    private void relay(Relay.Kind kind, Statement statement, Position position) {
        String name = newName(statement);
        Map<Winding, Contacts> feeds = new EnumMap<>(Winding.class);
        try {
            Normal normal = normal(statement);
            while (!statement.atEnd()) {
                Winding winding = kind == Relay.Kind.STEEL ? steelWinding(statement) : Winding.ONLY;
                if (feeds.containsKey(winding)) {
                    throw statement.fault("coil " + name + winding.suffix() + " has two equations");
                }
                statement.expect("=");
                feeds.put(winding, ExpressionParser.ofContacts(statement).whole());
                statement.takes(";");
            }
            relays.add(new Relay(name, kind, normal, feeds, position));
        } catch (BadInputException fault) {
            kind.windings().forEach(winding -> feeds.put(winding, Contacts.Fixed.GAP));
            relays.add(new Relay(name, kind, Normal.DROPPED, feeds, position));
            throw fault;
        }
    }

    private void assertion(String keyword, Statement statement, Position position) {
        String name = statement.name("the assertion's name").text();
        statement.expect("=");
        String text = statement.rest();
        if (keyword.equals("ltl")) {
            Formula formula = new TemporalParser(statement).whole();
            temporalAssertions.add(new Circuits.TemporalAssertion(name, formula, text, position));
        } else {
            assertions.add(new Circuits.Assertion(
                    name, ExpressionParser.ofContacts(statement).whole(), text, position));
        }
    }

    private void diagram(Statement heading, Position position) {
        List<Diagram.Component> components = new ArrayList<>();
        boolean ended = false;
        while (!ended && !lexer.peek().isEmpty() && !endsDiagramEarly(lexer.peek())) {
            ended = lexer.peek().size() == 1 && lexer.peek().get(0).is("end");
            Statement line = take();
            if (!ended) {
                diagnostics.attempt(() -> components.add(ComponentParser.component(line)));
            }
        }
        String name = heading.name("the diagram's name").text();
        diagrams.add(new Diagram(name, components, position));
        if (!ended) {
            throw new BadInputException(position, "diagram " + name + " has no 'end'");
        }
    }

    /** A node may be called "input", so a line that names a component belongs to the diagram. */
    private static boolean endsDiagramEarly(List<Token> line) {
        return Lexer.opensStatement(line)
                && (line.size() < 3
                        || !ComponentParser.PARTS.contains(line.get(2).keyword()));
    }

    private static String newName(Statement statement) {
        Token name = statement.name("a name");
        if (name.type() == Token.Type.WORD && Token.isReserved(name.text())) {
            throw statement.fault("'" + name.text() + "' is a keyword; as a name, write it in double quotes");
        }
        return name.text();
    }

    private static Normal normal(Statement statement) {
        return statement.keyword(List.of("drawn", "dropped")).equals("drawn") ? Normal.DRAWN : Normal.DROPPED;
    }

    private static Winding steelWinding(Statement statement) {
        return statement.keyword(List.of("draw", "drop")).equals("draw") ? Winding.DRAW : Winding.DROP;
    }

    private Statement take() {
        return new Statement(lexer.take(), source::at);
    }
}
