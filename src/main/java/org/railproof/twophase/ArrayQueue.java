package org.railproof.twophase;

import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.distributed.Action;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Lemmas;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Variable;

/** A queue as a row of places, head first. Any message fits any place, which a flawed protocol may need. */
final class ArrayQueue implements Queue {
    private final List<String> messages;
    private final List<String> others;
    private final List<Choice> places = new ArrayList<>();

    ArrayQueue(String node, List<String> requests, List<String> others, int size, ModelBuilder model) {
        this.others = others;
        messages = Stream.concat(requests.stream(), others.stream()).toList();
        for (int i = 0; i < size; i++) {
            Choice place = Choice.of(Names.variable("q", node, Integer.toString(i)), Variable.Role.STATE, messages);
            model.declare(place.variable(), Choice.NONE);
            places.add(place);
        }
    }

    @Override
    public List<String> messages() {
        return messages;
    }

    @Override
    public Expr holds(String message) {
        return Exprs.or(places.stream().map(place -> place.is(message)).toList());
    }

    @Override
    public Expr quiet() {
        return not(Exprs.or(others.stream().map(this::holds).toList()));
    }

    @Override
    public Expr hasHead() {
        return not(places.get(0).isNone());
    }

    @Override
    public Action send(String message) {
        Action send = Action.NOTHING.needing(places.get(places.size() - 1).isNone());
        Expr earlierFull = Exprs.TRUE;
        for (Choice place : places) {
            Variable variable = place.variable();
            Expr firstEmpty = Exprs.and(earlierFull, place.isNone());
            send = send.set(variable, Exprs.ite(firstEmpty, variable.constant(message), variable.now()));
            earlierFull = not(place.isNone());
        }
        return send;
    }

    @Override
    public Action take(String message) {
        Action take = Action.when(places.get(0).is(message));
        for (int i = 1; i < places.size(); i++) {
            take = take.set(
                    places.get(i - 1).variable(), places.get(i).variable().now());
        }
        return take.clear(places.get(places.size() - 1));
    }

    @Override
    public void describe(Lemmas lemmas) {
        for (int i = 1; i < places.size(); i++) {
            lemmas.given(places.get(i - 1).isNone()).then(places.get(i).isNone());
        }
    }
}
