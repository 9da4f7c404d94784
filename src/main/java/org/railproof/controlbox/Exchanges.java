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
import org.railproof.model.Variable;

/**
 * Turns requests into rules: one step each in M1, an exchange of messages in M2 and M3. Each request has its own phase
 * flags, and a train asks only when all of them are down. That has the states of one shared message record, but no
 * variable that every rule writes, so lemmas stay local.
 */
final class Exchanges {
    private final ModelBuilder model;
    private final Protocol protocol;
    private final Set<Flaw> flaws;
    private final List<Exchange> exchanges = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Expr idle;

    /** At most one of the flags is up. */
    private record Phase(Variable asked, Variable granted, Variable refused) {
        Expr idle() {
            return Exprs.and(not(asked.now()), not(granted.now()), not(refused.now()));
        }
    }

    private record Exchange(Request request, Phase phase) {}

    Exchanges(List<Request> requests, Protocol protocol, Set<Flaw> flaws, ModelBuilder model) {
        this.model = model;
        this.protocol = protocol;
        this.flaws = flaws;
        if (protocol.hasExchanges()) {
            for (Request request : requests) {
                Phase phase = new Phase(flag("asked", request), flag("granted", request), flag("refused", request));
                exchanges.add(new Exchange(request, phase));
            }
        }
        idle = Exprs.and(noneOpen(Request.Kind.RES), noneOpen(Request.Kind.LOCK));
        if (protocol.hasExchanges()) {
            exchanges.forEach(exchange -> addExchange(exchange.request(), exchange.phase()));
        } else {
            requests.forEach(this::addAtomic);
        }
    }

    private Variable flag(String name, Request request) {
        return model.bool(Names.variable(name, request.ids().toArray(String[]::new)), false);
    }

    private static Action leaving(Variable flag) {
        return Action.when(flag.now()).lower(flag);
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
                .map(exchange -> exchange.phase().idle())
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

    private void addExchange(Request request, Phase phase) {
        String train = request.train();
        String box = request.box();
        String object = request.object();
        rules.add(request.wanted()
                .provided(idle)
                .raise(phase.asked())
                .named(
                        opening(request.kind(), request.ids()),
                        Rule.Kind.EVENT,
                        train + " asks " + box + " for " + object));
        Action asked = leaving(phase.asked());
        Expr grantable = request.atBox().guard();
        if (!grantable.isFalse()) {
            Action grant = asked.and(request.atBox()).raise(phase.granted());
            answer("GRANT_", request, grant, box + " grants " + train + " " + object);
            Action receipt = leaving(phase.granted()).and(request.atTrain());
            answer("GOT_", request, receipt, train + " learns that it has " + object + " at " + box);
        }
        Action refuse = asked.provided(not(grantable)).raise(phase.refused());
        answer("REFUSE_", request, refuse, box + " refuses " + train + " " + object);
        Action refused = leaving(phase.refused());
        if (flaws.contains(Flaw.REFUSAL_TAKEN_AS_GRANT)) {
            answer("GOT_REFUSAL_", request, refused.and(request.atTrain()), train + " takes the refusal as a grant");
        } else {
            answer("GOT_REFUSAL_", request, refused, train + " learns that " + box + " has refused");
        }
        Lemmas lemmas = new Lemmas(model);
        lemmas.given(phase.asked().now())
                .then(not(phase.granted().now()), not(phase.refused().now()));
        lemmas.given(phase.granted().now()).then(not(phase.refused().now()));
        lemmas.given(phase.granted().now()).then(request.knownToBox());
        lemmas.given(request.knownToTrain()).then(phase.idle());
        lemmas.given(request.knownToBox())
                .then(Exprs.or(request.knownToTrain(), phase.granted().now()));
    }

    private void answer(String verb, Request request, Action action, String description) {
        String name = Names.rule(verb + request.kind(), request.ids().toArray(String[]::new));
        rules.add(action.named(name, Rule.Kind.REACTION, description));
    }
}
