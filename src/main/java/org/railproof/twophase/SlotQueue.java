package org.railproof.twophase;

import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railproof.distributed.Action;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Lemmas;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Variable;

/**
 * A queue with a slot for each train's request, one for any other message, and for each two slots a flag that says that
 * both are full and the first was filled earlier. Each content of the queue has one such form, and a message never
 * changes slot, so lemmas about it need not know its place in the line.
 */
final class SlotQueue implements Queue {
    private static final int SHARED_SLOT = 0;

    private final List<String> requests;
    private final Choice shared;
    private final List<Variable> requested = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();

    private record Order(int earlier, int later, Variable flag) {}

    SlotQueue(String node, List<String> requests, List<String> others, ModelBuilder model) {
        this.requests = requests;
        shared = Choice.of(Names.variable("message", node), Variable.Role.STATE, others);
        model.declare(shared.variable(), Choice.NONE);
        requests.forEach(request -> requested.add(model.bool(Names.variable("queued", node, request), false)));
        for (int earlier = 0; earlier < slots(); earlier++) {
            for (int later = 0; later < slots(); later++) {
                if (earlier != later) {
                    String name = Names.variable("older", node, slotName(earlier), slotName(later));
                    orders.add(new Order(earlier, later, model.bool(name, false)));
                }
            }
        }
    }

    @Override
    public List<String> messages() {
        return Stream.concat(requests.stream(), shared.ids().stream()).toList();
    }

    @Override
    public Expr holds(String message) {
        int slot = slotOf(message);
        return slot == SHARED_SLOT ? shared.is(message) : full(slot);
    }

    @Override
    public Expr quiet() {
        return shared.isNone();
    }

    @Override
    public Action send(String message) {
        int slot = slotOf(message);
        return slot == SHARED_SLOT
                ? fill(slot).set(shared, message)
                : fill(slot).raise(request(slot));
    }

    @Override
    public Action take(String message) {
        int slot = slotOf(message);
        Action take = Action.when(holds(message)).and(takeHead(slot));
        return slot == SHARED_SLOT ? take.clear(shared) : take.lower(request(slot));
    }

    @Override
    public Expr hasHead() {
        return Exprs.or(IntStream.range(0, slots())
                .mapToObj(slot -> Exprs.and(full(slot), takeHead(slot).guard()))
                .toList());
    }

    /** The flags are a strict order of the full slots, so one of those is the head. */
    @Override
    public void describe(Lemmas lemmas) {
        IntStream.range(0, slots()).forEach(slot -> lemmas.given(full(slot)).then(hasHead()));
        for (Order order : orders) {
            Lemmas older = lemmas.given(order.flag().now());
            older.then(full(order.earlier()), full(order.later()));
            for (int third = 0; third < slots(); third++) {
                older.given(older(order.later(), third)).then(older(order.earlier(), third));
            }
        }
    }

    private Expr older(int earlier, int later) {
        return earlier == later
                ? Exprs.FALSE
                : orders.get(earlier * (slots() - 1) + (later < earlier ? later : later - 1))
                        .flag()
                        .now();
    }

    private Action fill(int slot) {
        Action action = Action.NOTHING.needing(not(full(slot)));
        for (Order order : orders) {
            if (order.later() == slot) {
                action = action.set(order.flag(), full(order.earlier()));
            }
        }
        return action;
    }

    private Action takeHead(int slot) {
        Action action = Action.NOTHING;
        for (Order order : orders) {
            if (order.later() == slot) {
                action = action.provided(not(order.flag().now()));
            } else if (order.earlier() == slot) {
                action = action.lower(order.flag());
            }
        }
        return action;
    }

    private Expr full(int slot) {
        return slot == SHARED_SLOT ? not(quiet()) : request(slot).now();
    }

    private Variable request(int slot) {
        return requested.get(slot - 1);
    }

    private int slotOf(String message) {
        return requests.indexOf(message) + 1;
    }

    private int slots() {
        return requests.size() + 1;
    }

    private String slotName(int slot) {
        return slot == SHARED_SLOT ? "message" : requests.get(slot - 1);
    }
}
