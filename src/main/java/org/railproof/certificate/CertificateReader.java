package org.railproof.certificate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.LoopDetector;
import org.railproof.evidence.Proof;
import org.railproof.input.BadInputException;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Reads the format of docs/certificates.md. A malformed file is a {@link BadInputException}. */
public final class CertificateReader {
    private static final List<String> KINDS =
            List.of("inductive", "k_inductive", "enumerated", "settling", "loop_free");

    private final Source source;
    private final Iterator<String> lines;
    private final FormulaReader formulas = new FormulaReader();
    private int lineNumber;

    /** What the lines of one proof have said so far. */
    private static final class Body {
        private final List<String> properties = new ArrayList<>();
        private final List<Expr> lemmas = new ArrayList<>();
        private final Map<String, List<Expr>> facts = new LinkedHashMap<>();
        private final Map<Variable, Integer> columns = new HashMap<>();
        private final List<State> states = new ArrayList<>();
        private final List<Proof> inner = new ArrayList<>();
    }

    private CertificateReader(Path file) {
        source = Source.read(file, Limits.RESULT_BYTES);
        lines = source.text().lines().iterator();
        Tokens first = nextLine().orElseThrow(() -> new BadInputException(source.position(), "the file is empty"));
        if (!first.keyword().equals("railproof") || !first.keyword().equals("certificate")) {
            throw first.error("this is no certificate: it does not start with 'railproof certificate'");
        }
        int format = first.integer();
        if (format != CertificateWriter.FORMAT) {
            throw first.error("the certificate has format " + format + ", but this Railproof reads format "
                    + CertificateWriter.FORMAT);
        }
    }

    /**
     * Reads a certificate for the model.
     *
     * @throws MismatchException if it is about another model
     */
    public static StoredCertificate read(Path file, Model model) {
        return new CertificateReader(file).certificate(model);
    }

    /** The lemmas of an earlier certificate that can still be stated about the model. They may no longer be true. */
    public static List<Expr> candidates(Path file, Model model) {
        CertificateReader reader = new CertificateReader(file);
        List<Expr> lemmas = new ArrayList<>();
        for (Optional<Tokens> line = reader.nextLine(); line.isPresent(); line = reader.nextLine()) {
            reader.candidate(line.get(), model).ifPresent(lemmas::add);
        }
        return lemmas;
    }

    private Optional<Expr> candidate(Tokens line, Model model) {
        String keyword = line.keyword();
        try {
            if (keyword.equals("term")) {
                formulas.define(line, model);
            }
            return (keyword.equals("lemma") ? Optional.of(formulas.formula(line, model)) : Optional.<Expr>empty())
                    .filter(lemma -> lemma.isBool() && !lemma.isConstant())
                    .filter(lemma -> model.inputs().isEmpty()
                            || Terms.variables(lemma).stream().noneMatch(Variable::isInput));
        } catch (MismatchException aboutWhatIsGone) {
            return Optional.empty();
        }
    }

    private Optional<Tokens> nextLine() {
        while (lines.hasNext()) {
            Tokens line = new Tokens(lines.next(), source.at(++lineNumber));
            if (!line.atEnd()) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private StoredCertificate certificate(Model model) {
        List<StoredCertificate.Entry> entries = new ArrayList<>();
        Set<String> omitted = new HashSet<>();
        for (Optional<Tokens> next = nextLine(); next.isPresent(); next = nextLine()) {
            Tokens line = next.get();
            switch (keyword(line, List.of("model", "omits", "proof"))) {
                case "model" -> line.name();
                case "omits" -> omitted.add(line.name());
                default -> {
                    Map<Expr, Position> places = new HashMap<>();
                    entries.add(new StoredCertificate.Entry(proof(line, model, places), line.position(), places));
                }
            }
            line.expectEnd();
        }
        return new StoredCertificate(entries, omitted);
    }

    private static String keyword(Tokens line, List<String> allowed) {
        String word = line.keyword();
        if (!allowed.contains(word)) {
            throw line.error("expected one of " + String.join(", ", allowed)
                    + (word.isEmpty() ? "" : ", but found '" + word + "'" + Suggestions.didYouMean(word, allowed)));
        }
        return word;
    }

    private Proof proof(Tokens heading, Model model, Map<Expr, Position> places) {
        String kind = keyword(heading, KINDS);
        int depth = kind.equals("k_inductive") ? heading.integer() : 0;
        Body body = body(heading, statementsOf(kind), model, places);
        return switch (kind) {
            case "inductive" -> new Proof.Inductive(body.lemmas, body.properties);
            case "k_inductive" -> new Proof.KInductive(depth, body.properties);
            case "enumerated" -> new Proof.Enumerated(body.states, body.properties);
            case "settling" -> new Proof.Settling(onlyProperty(heading, body), body.facts);
            default -> new Proof.LoopFree(onlyProperty(heading, body), new Certificate(body.inner));
        };
    }

    private static List<String> statementsOf(String kind) {
        return switch (kind) {
            case "inductive" -> List.of("lemma", "term", "proves", "end");
            case "k_inductive" -> List.of("proves", "end");
            case "enumerated" -> List.of("state", "variables", "proves", "end");
            case "settling" -> List.of("fact", "term", "proves", "end");
            default -> List.of("proof", "proves", "end");
        };
    }

    private Body body(Tokens heading, List<String> statements, Model model, Map<Expr, Position> places) {
        Body body = new Body();
        String keyword;
        do {
            Tokens line =
                    nextLine().orElseThrow(() -> heading.error("this proof has no 'end': is the file cut short?"));
            keyword = keyword(line, statements);
            switch (keyword) {
                case "proves" -> body.properties.add(line.name());
                case "term" -> formulas.define(line, model);
                case "lemma" -> body.lemmas.add(formula(line, model, places));
                case "fact" ->
                    body.facts
                            .computeIfAbsent(line.name(), rule -> new ArrayList<>())
                            .add(formula(line, model, places));
                case "variables" -> columns(line, model, body.columns);
                case "state" -> body.states.add(state(line, model, body.columns));
                case "proof" -> body.inner.add(proof(line, detector(heading, body, model), places));
                default -> {}
            }
            line.expectEnd();
        } while (!keyword.equals("end"));
        return body;
    }

    private Expr formula(Tokens line, Model model, Map<Expr, Position> places) {
        Expr formula = formulas.formula(line, model);
        places.putIfAbsent(formula, line.position());
        return formula;
    }

    private static String onlyProperty(Tokens heading, Body body) {
        if (body.properties.size() != 1) {
            throw heading.error("a proof of this kind starts with exactly one 'proves' line");
        }
        return body.properties.get(0);
    }

    private static Model detector(Tokens heading, Body body, Model model) {
        String name = onlyProperty(heading, body);
        Property liveness = model.property(name)
                .filter(property -> property.claim() instanceof Claim.NoLoop)
                .orElseThrow(() ->
                        new MismatchException(heading.position(), "the model has no liveness property '" + name + "'"));
        return new LoopDetector(model, liveness).model();
    }

    private static void columns(Tokens line, Model model, Map<Variable, Integer> columns) {
        while (!line.atEnd()) {
            Variable variable = FormulaReader.variable(line, model, line.name());
            if (columns.putIfAbsent(variable, columns.size()) != null) {
                throw line.error("'" + variable.name() + "' is listed twice");
            }
        }
    }

    private static State state(Tokens line, Model model, Map<Variable, Integer> columns) {
        int[] values = new int[columns.size()];
        for (int column = 0; column < values.length; column++) {
            values[column] = line.integer();
        }
        return State.of(model, variable -> {
            Integer column = columns.get(variable);
            if (column == null || !variable.type().contains(values[column])) {
                throw new MismatchException(
                        line.position(), "the state has no valid value for '" + variable.name() + "'");
            }
            return values[column];
        });
    }
}
