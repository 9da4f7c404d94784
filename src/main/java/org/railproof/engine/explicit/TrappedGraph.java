package org.railproof.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;

/** The steps from the trapped states of one liveness property, as far as they are explored. */
final class TrappedGraph {
    private final Property property;
    private final Claim.NoLoop claim;
    private final Program program;
    private final BitSet trapped = new BitSet();
    private final List<BitSet> recurring;
    private int[] sources = new int[256];
    private int[] targets = new int[256];
    private int edges;

    TrappedGraph(Model model, Layout layout, Property property) {
        this.property = property;
        claim = (Claim.NoLoop) property.claim();
        program = new Program(model, layout, claim.formulas());
        recurring = Stream.generate(BitSet::new).limit(claim.recurring().size()).toList();
    }

    Property property() {
        return property;
    }

    /** About the most that the graph costs, while a loop is sought. */
    long bytes() {
        return 20L * edges + 20L * trapped.length();
    }

    /** Notes which formulas hold in a block of states, before their steps are added. */
    void classify(int first, long[] block, int lanes) {
        program.load(block, lanes);
        program.evaluate(lanes);
        mark(trapped, program.slot(claim.trapped()), first, lanes);
        for (int i = 0; i < recurring.size(); i++) {
            mark(recurring.get(i), program.slot(claim.recurring().get(i)), first, lanes);
        }
    }

    private void mark(BitSet states, int slot, int first, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            if (program.value(slot, lane) != 0) {
                states.set(first + lane);
            }
        }
    }

    void addStep(int source, int target) {
        if (trapped.get(source)) {
            if (edges == sources.length) {
                sources = Arrays.copyOf(sources, 2 * edges);
                targets = Arrays.copyOf(targets, 2 * edges);
            }
            sources[edges] = source;
            targets[edges++] = target;
        }
    }

    /** A loop of trapped states through each recurring formula, as near the start as any. It ends where it begins. */
    Optional<List<Integer>> findLoop() {
        Digraph graph = new Digraph(trapped, sources, targets, edges);
        int[] component = graph.cyclicComponents();
        BitSet fair = componentsOf(trapped, component);
        recurring.forEach(states -> fair.and(componentsOf(states, component)));
        return trapped.stream()
                .filter(state -> component[state] > 0 && fair.get(component[state]))
                .boxed()
                .findFirst()
                .map(start -> loopFrom(start, graph, component));
    }

    private static BitSet componentsOf(BitSet states, int[] component) {
        BitSet met = new BitSet();
        states.stream().filter(state -> state < component.length).forEach(state -> met.set(component[state]));
        return met;
    }

    private List<Integer> loopFrom(int start, Digraph graph, int[] component) {
        List<Integer> loop = new ArrayList<>(List.of(start));
        for (BitSet states : recurring) {
            if (loop.stream().noneMatch(states::get)) {
                loop.addAll(graph.path(
                        loop.get(loop.size() - 1), state -> states.get(state) && component[state] == component[start]));
            }
        }
        loop.addAll(graph.path(loop.get(loop.size() - 1), state -> state == start));
        return loop;
    }
}
