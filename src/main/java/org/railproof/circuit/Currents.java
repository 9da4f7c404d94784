package org.railproof.circuit;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railproof.circuit.Diagram.Component;
import org.railproof.circuit.Network.Link;
import org.railproof.model.Expr;

/** Where current runs in one diagram, as formulas over its contacts. */
final class Currents {
    static final int PLUS = 0;
    static final int MINUS = 1;

    private static final long BASE_WORK = 1_000_000;
    private static final long WORK_PER_COMPONENT = 100;

    private final Map<Diagram.Coil, Expr> coils = new LinkedHashMap<>();
    private final Expr shortCircuit;

    private record Placed(Diagram.Coil coil, int from, int to) {}

    static Currents of(Diagram diagram, Function<String, Expr> drawn) {
        return new Currents(diagram, contact -> contact.formula(drawn), new Budget(Long.MAX_VALUE));
    }

    /** Whether the formulas stay of a usable size. Closing every contact takes the same steps and builds nothing. */
    static boolean isTractable(Diagram diagram) {
        try {
            long work = BASE_WORK + WORK_PER_COMPONENT * diagram.components().size();
            new Currents(diagram, contact -> TRUE, new Budget(work));
            return true;
        } catch (Budget.Exceeded exceeded) {
            return false;
        }
    }

    private Currents(Diagram diagram, Function<Contacts, Expr> closed, Budget budget) {
        Network contacts = new Network(budget);
        Network unloaded = new Network(budget);
        Network whole = new Network(budget);
        Map<String, Integer> numbers = new HashMap<>(Map.of(Diagram.PLUS, PLUS, Diagram.MINUS, MINUS));
        List<Placed> placed = new ArrayList<>();
        for (Component component : diagram.components()) {
            int from = numbers.computeIfAbsent(component.from(), node -> numbers.size());
            int to = numbers.computeIfAbsent(component.to(), node -> numbers.size());
            if (component.part() instanceof Diagram.Coil coil) {
                placed.add(new Placed(coil, from, to));
                whole.join(from, to, Link.both(TRUE));
            } else if (component.part() instanceof Contacts contact) {
                Link link = Link.both(closed.apply(contact));
                List.of(contacts, unloaded, whole).forEach(network -> network.join(from, to, link));
            } else {
                List.of(unloaded, whole).forEach(network -> network.join(from, to, new Link(TRUE, FALSE, true)));
            }
        }
        shortCircuit = unloaded.eliminate(node -> node > MINUS).conducts(PLUS, MINUS);
        if (!placed.isEmpty()) {
            energise(placed, whole, contacts);
        }
    }

    /** When each coil is energised. */
    Map<Diagram.Coil, Expr> coils() {
        return coils;
    }

    /** When contacts and diodes alone join the poles. */
    Expr shortCircuit() {
        return shortCircuit;
    }

    /** Halves the coils and shrinks what lies away from each half, so that many coils share the work. */
    private void energise(List<Placed> placed, Network whole, Network contacts) {
        Set<Integer> kept = new HashSet<>(List.of(PLUS, MINUS));
        placed.forEach(coil -> kept.addAll(List.of(coil.from, coil.to)));
        whole.eliminate(node -> !kept.contains(node), Network.SINGLE_LANE);
        contacts.eliminate(node -> !kept.contains(node), Network.SINGLE_LANE);
        if (placed.size() > 1) {
            energise(placed.subList(0, placed.size() / 2), whole.copy(), contacts.copy());
            energise(placed.subList(placed.size() / 2, placed.size()), whole, contacts);
            return;
        }
        Placed coil = placed.get(0);
        Expr shunted =
                contacts.eliminate(node -> node != coil.from && node != coil.to).conducts(coil.from, coil.to);
        Expr energised = and(new PathThroughCoil(whole, coil.from, coil.to).exists(), not(shunted));
        coils.put(coil.coil, energised);
    }

    /** A shortest path of closed contacts and forward diodes from + to -; empty if there is none. */
    static List<Component> shortingPath(Diagram diagram, Predicate<String> drawn) {
        Map<String, List<Component>> leaving = new HashMap<>();
        for (Component component : diagram.components()) {
            boolean closed = component.part() instanceof Contacts contact && contact.conducts(drawn);
            if (closed || component.part() instanceof Diagram.Diode) {
                leaving.computeIfAbsent(component.from(), node -> new ArrayList<>())
                        .add(component);
            }
            if (closed) {
                leaving.computeIfAbsent(component.to(), node -> new ArrayList<>())
                        .add(new Component(component.to(), component.from(), component.part(), component.position()));
            }
        }
        Map<String, Component> cameBy = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>(List.of(Diagram.PLUS));
        while (!pending.isEmpty()) {
            for (Component step : leaving.getOrDefault(pending.poll(), List.of())) {
                if (!step.to().equals(Diagram.PLUS) && cameBy.putIfAbsent(step.to(), step) == null) {
                    pending.add(step.to());
                }
            }
        }
        List<Component> path = new ArrayList<>();
        for (Component step = cameBy.get(Diagram.MINUS); step != null; step = cameBy.get(step.from())) {
            path.add(step);
        }
        Collections.reverse(path);
        return path;
    }
}
