package org.railproof.circuit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.circuit.Diagram.Component;

/** The meaning of a diagram, word for word: it tries every path that repeats no node. */
record PathOracle(Diagram diagram, Predicate<String> drawn) {

    boolean energised(Component coil) {
        boolean fed = paths(Diagram.PLUS, Diagram.MINUS, part -> true).stream().anyMatch(path -> path.contains(coil));
        return fed && paths(coil.from(), coil.to(), Contacts.class::isInstance).isEmpty();
    }

    boolean shorted() {
        return !paths(Diagram.PLUS, Diagram.MINUS, part -> !(part instanceof Diagram.Coil))
                .isEmpty();
    }

    private List<List<Component>> paths(String from, String to, Predicate<Diagram.Part> over) {
        List<List<Component>> found = new ArrayList<>();
        extend(from, to, over, new HashSet<>(), new ArrayList<>(), found);
        return found;
    }

    private void extend(
            String node,
            String goal,
            Predicate<Diagram.Part> over,
            Set<String> seen,
            List<Component> path,
            List<List<Component>> found) {
        if (node.equals(goal)) {
            found.add(List.copyOf(path));
        } else if (seen.add(node)) {
            for (Component next : diagram.components()) {
                boolean open = next.part() instanceof Contacts contact && !contact.conducts(drawn);
                boolean forward = next.from().equals(node);
                boolean backward = next.to().equals(node) && !(next.part() instanceof Diagram.Diode);
                if ((forward || backward) && !open && over.test(next.part())) {
                    path.add(next);
                    extend(forward ? next.to() : next.from(), goal, over, seen, path, found);
                    path.remove(path.size() - 1);
                }
            }
            seen.remove(node);
        }
    }
}
