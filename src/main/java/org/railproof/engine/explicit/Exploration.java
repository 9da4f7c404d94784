package org.railproof.engine.explicit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.railproof.engine.Board;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

/** One breadth-first search. It submits each property's first trace, which is a shortest one unless it is a lasso. */
final class Exploration {
    private record Hit(Property property, int state, Optional<Rule> step, Map<Variable, Integer> inputs) {}

    private final Board board;
    private final Layout layout;
    private final StateStore store;
    private final List<Expander> expanders;
    private final Map<String, Property> unrefuted = new LinkedHashMap<>();
    private final List<TrappedGraph> graphs = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();
    private final long[] block;
    private int expanded;
    private int levelEnd;
    private int depth = -1;

    Exploration(Board board, List<Property> properties, List<Workload> workloads) {
        this.board = board;
        layout = new Layout(board.model());
        store = new StateStore(layout.words());
        expanders = workloads.stream()
                .map(workload -> new Expander(board, layout, workload))
                .toList();
        block = new long[Program.LANES * layout.words()];
        for (Property property : properties) {
            unrefuted.put(property.name(), property);
            if (property.claim() instanceof Claim.NoLoop) {
                graphs.add(new TrappedGraph(board.model(), layout, property));
            }
        }
    }

    /** Whether all initial states were found within so many attempts and bytes. */
    boolean start(long attempts, long memory) {
        long[] left = {attempts};
        return new InitialStates(board.model(), layout).addTo(store, () -> {
            board.throwIfStopped();
            return left[0]-- > 0 && bytes() < memory;
        });
    }

    int size() {
        return store.size();
    }

    long bytes() {
        long graphBytes = graphs.stream().mapToLong(TrappedGraph::bytes).sum();
        return store.size() * StateStore.bytesPerState(layout.words()) + graphBytes;
    }

    boolean isComplete() {
        return expanded == store.size();
    }

    /** Whether some property has no trace from this search. */
    boolean hasUnrefuted() {
        return !unrefuted.isEmpty();
    }

    /** Expands the next states, all of one depth. */
    void expandBlock() {
        if (expanded == levelEnd) {
            levelEnd = store.size();
            depth++;
            board.report(store.size() + " states at depth " + depth);
            unrefuted.values().stream()
                    .filter(property ->
                            !(property.claim() instanceof Claim.NoLoop || property.claim() instanceof Claim.Initially))
                    .forEach(property -> board.submitLowerBound(
                            property, property.claim() instanceof Claim.EveryStep ? depth + 1 : depth));
        }
        int lanes = Math.min(Program.LANES, levelEnd - expanded);
        for (int lane = 0; lane < lanes; lane++) {
            store.copy(expanded + lane, block, lane * layout.words());
        }
        graphs.forEach(graph -> graph.classify(expanded, block, lanes));
        expanders.forEach(expander -> expander.expand(block, lanes, new Recorder(expander)));
        expanded += lanes;
        hits.forEach(hit -> board.submit(hit.property(), trace(hit)));
        hits.clear();
    }

    /** Looks for loops among the states expanded so far. */
    void findLassos() {
        for (TrappedGraph graph : List.copyOf(graphs)) {
            graph.findLoop().ifPresent(loop -> {
                List<Integer> states = pathTo(loop.get(0));
                OptionalInt stem = OptionalInt.of(states.size() - 1);
                states.addAll(loop.subList(1, loop.size()));
                board.submit(graph.property(), new Trace(state(states.get(0)), steps(states), Map.of(), stem));
                unrefuted.remove(graph.property().name());
                graphs.remove(graph);
            });
        }
    }

    /** After a complete search, the proof of all that is unrefuted and still open. */
    Proof proof() {
        List<State> states = new AbstractList<>() {
            @Override
            public State get(int index) {
                return state(index);
            }

            @Override
            public int size() {
                return store.size();
            }
        };
        return new Proof.Enumerated(
                states,
                unrefuted.values().stream()
                        .filter(board::isOpen)
                        .map(Property::name)
                        .toList());
    }

    /** The number of states when those that differ only in monitors count as one. */
    long countWithoutMonitors() {
        Model model = board.model();
        List<Variable> monitors = model.variables().stream()
                .filter(variable -> variable.role() == Variable.Role.MONITOR)
                .toList();
        if (monitors.isEmpty()) {
            return store.size();
        }
        int[] indices = monitors.stream().mapToInt(model::indexOf).toArray();
        StateStore distinct = new StateStore(layout.words());
        long[] packed = new long[layout.words()];
        for (int state = 0; state < store.size(); state++) {
            board.throwIfStopped();
            store.copy(state, packed, 0);
            for (int i = 0; i < indices.length; i++) {
                layout.set(packed, indices[i], monitors.get(i).type().min());
            }
            distinct.add(packed, StateStore.NO_PARENT);
        }
        return distinct.size();
    }

    private State state(int number) {
        return layout.unpack(store.get(number));
    }

    private Trace trace(Hit hit) {
        List<Integer> states = pathTo(hit.state());
        List<Trace.Step> steps = steps(states);
        hit.step().ifPresent(rule -> steps.add(new Trace.Step(rule, hit.inputs())));
        Map<Variable, Integer> finalInputs = hit.step().isPresent() ? Map.of() : hit.inputs();
        return new Trace(state(states.get(0)), steps, finalInputs, OptionalInt.empty());
    }

    private List<Integer> pathTo(int last) {
        List<Integer> path = new ArrayList<>();
        for (int state = last; state != StateStore.NO_PARENT; state = store.parent(state)) {
            path.add(state);
        }
        Collections.reverse(path);
        return path;
    }

    /** Finds the steps between states again, which saves storing one with every state. */
    private List<Trace.Step> steps(List<Integer> states) {
        List<Trace.Step> steps = new ArrayList<>();
        for (int i = 1; i < states.size(); i++) {
            long[] target = store.get(states.get(i));
            int wanted = i;
            for (Expander expander : expanders) {
                expander.expand(store.get(states.get(i - 1)), 1, (lane, rule, packed) -> {
                    if (steps.size() < wanted && Arrays.equals(packed, target)) {
                        steps.add(new Trace.Step(rule, expander.inputs()));
                    }
                });
            }
        }
        return steps;
    }

    private final class Recorder implements Expander.Listener {
        private final Expander expander;

        Recorder(Expander expander) {
            this.expander = expander;
        }

        @Override
        public void successor(int lane, Rule rule, long[] packed) {
            int target = store.add(packed, expanded + lane);
            for (int i = 0; i < graphs.size(); i++) {
                graphs.get(i).addStep(expanded + lane, target);
            }
        }

        @Override
        public void hit(Property property, int lane, Optional<Rule> step) {
            boolean applies = depth == 0 || !(property.claim() instanceof Claim.Initially);
            if (applies && unrefuted.remove(property.name()) != null) {
                hits.add(new Hit(property, expanded + lane, step, expander.inputs()));
            }
        }
    }
}
