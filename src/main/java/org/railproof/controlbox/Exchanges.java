package org.railproof.controlbox;

import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.railproof.distributed.Action;
import org.railproof.distributed.Lemmas;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Turns requests into rules: one step each in M1, an exchange of messages in M2 and M3. Each request has its own phase
 * variable, and a train asks only when all of them are idle. That has the states of one shared message record, but no
 * variable that every rule writes, so lemmas stay local.
 */
final class Exchanges {
    private static final String IDLE = "idle";
    private static final String ASKED = "asked";
    private static final String GRANTED = "granted";
    private static final String REFUSED = "refused";
    private static final Type PHASE = Type.Enumeration.of(IDLE, ASKED, GRANTED, REFUSED);

    private final ModelBuilder model;
    private final Protocol protocol;
    private final Set<Flaw> flaws;
    private final List<Exchange> exchanges = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Expr idle;

    private record Exchange(Request request, Variable phase) {}

    Exchanges(List<Request> requests, Protocol protocol, Set<Flaw> flaws, ModelBuilder model) {
        this.model = model;
        this.protocol = protocol;
        this.flaws = flaws;
        if (protocol.hasExchanges()) {
            for (Request request : requests) {
                String name = Names.variable("ex", request.ids().toArray(String[]::new));
                exchanges.add(new Exchange(request, model.state(name, PHASE, 0)));
            }
        }
        idle = Exprs.and(noneOpen(Request.Kind.RES), noneOpen(Request.Kind.LOCK));
        if (protocol.hasExchanges()) {
            exchanges.forEach(exchange -> addExchange(exchange.request(), exchange.phase()));
        } else {
            requests.forEach(this::addAtomic);
        }
    }

    List<Rule> rules() {
        return rules;
    }

    Expr idle() {
        return idle;
    }

    Expr noneOpen(Request.Kind kind) {
        return Exprs.and(exchanges.stream()
                .filter(exchange -> exchange.request().kind() == kind)
                .map(exchange -> exchange.phase().is(IDLE))
                .toList());
    }

    /** The name of the rule by which a train starts a request. */
    String opening(Request.Kind kind, List<String> ids) {
        String atomic = kind == Request.Kind.RES ? "RESERVE" : "LOCK";
        return Names.rule(protocol.hasExchanges() ? "ASK_" + kind : atomic, ids.toArray(String[]::new));
    }

    private void addAtomic(Request request) {
        rules.add(request.wanted()
                .and(request.atBox())
                .and(request.atTrain())
                .named(
                        opening(request.kind(), request.ids()),
                        Rule.Kind.EVENT,
                        request.train() + " obtains " + request.object() + " at " + request.box()));
        new Lemmas(model).given(request.knownToBox()).then(request.knownToTrain());
    }

    private void addExchange(Request request, Variable phase) {
        String train = request.train();
        String box = request.box();
        String object = request.object();
        rules.add(request.wanted()
                .provided(idle)
                .set(phase, ASKED)
                .named(
                        opening(request.kind(), request.ids()),
                        Rule.Kind.EVENT,
                        train + " asks " + box + " for " + object));
        Action asked = Action.when(phase.is(ASKED));
        Expr grantable = request.atBox().guard();
        if (!grantable.isFalse()) {
            Action grant = asked.and(request.atBox()).set(phase, GRANTED);
            answer("GRANT_", request, grant, box + " grants " + train + " " + object);
            Action receipt =
                    Action.when(phase.is(GRANTED)).and(request.atTrain()).set(phase, IDLE);
            answer("GOT_", request, receipt, train + " learns that it has " + object + " at " + box);
        }
        Action refuse = asked.provided(not(grantable)).set(phase, REFUSED);
        answer("REFUSE_", request, refuse, box + " refuses " + train + " " + object);
        Action refused = Action.when(phase.is(REFUSED)).set(phase, IDLE);
        if (flaws.contains(Flaw.REFUSAL_TAKEN_AS_GRANT)) {
            answer("GOT_REFUSAL_", request, refused.and(request.atTrain()), train + " takes the refusal as a grant");
        } else {
            answer("GOT_REFUSAL_", request, refused, train + " learns that " + box + " has refused");
        }
        Lemmas lemmas = new Lemmas(model);
        lemmas.given(phase.is(GRANTED)).then(request.knownToBox());
        lemmas.given(request.knownToTrain()).then(phase.is(IDLE));
        lemmas.given(request.knownToBox()).then(Exprs.or(request.knownToTrain(), phase.is(GRANTED)));
    }

    private void answer(String verb, Request request, Action action, String description) {
        String name = Names.rule(verb + request.kind(), request.ids().toArray(String[]::new));
        rules.add(action.named(name, Rule.Kind.REACTION, description));
    }
}
