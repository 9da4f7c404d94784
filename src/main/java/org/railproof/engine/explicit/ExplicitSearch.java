package org.railproof.engine.explicit;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Property;

/**
 * Visits the reachable states breadth first, 64 at a time. It works on the model as it is and uses no solver, so it
 * shares no encoding with the other engines. Its traces are the same in every run.
 */
public final class ExplicitSearch implements Engine {
    /** Beyond this many choices of inputs in one state, not even the initial states would be finished. */
    private static final double MOST_VALUATIONS = 1 << 24;

    /** With more variables than this, a limited search would spend its effort before it got anywhere. */
    private static final int MOST_VARIABLES = 1000;

    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final int MOST_STATES = 500_000_000;

    private final long effort;
    private volatile OptionalLong states = OptionalLong.empty();
    private volatile long effortSpent;

    private ExplicitSearch(long effort) {
        this.effort = effort;
    }

    /** Goes on to the last state even if all is decided, to count them. It gives up before the memory runs out. */
    public static ExplicitSearch counting() {
        return new ExplicitSearch(UNLIMITED);
    }

    /** Gives up in silence once the states found, times the terms to evaluate in each, exceed the effort. */
    public static ExplicitSearch within(long effort) {
        return new ExplicitSearch(effort);
    }

    @Override
    public String name() {
        return "explicit";
    }

    /** The number of reachable states without monitors, after a counting search that finished. */
    public OptionalLong states() {
        return states;
    }

    /** The states found so far, times the terms to evaluate in each. */
    public long effortSpent() {
        return effortSpent;
    }

    @Override
    public void run(Board board) {
        if (effort != UNLIMITED && board.model().variables().size() > MOST_VARIABLES) {
            return;
        }
        List<Property> properties = Stream.concat(board.openProperties().stream(), board.openActivities().stream())
                .toList();
        List<Workload> workloads = Workload.of(
                board,
                properties.stream()
                        .filter(property -> !(property.claim() instanceof Claim.NoLoop))
                        .toList());
        if (workloads.stream().anyMatch(workload -> workload.valuations() > MOST_VALUATIONS)) {
            giveUp(board, "the inputs have too many values to try them all");
            return;
        }
        double cost = workloads.stream().mapToDouble(Workload::cost).sum();
        Exploration exploration = new Exploration(board, properties, workloads);
        if (!explore(exploration, cost)) {
            giveUp(board, exploration.size() + " states fill the memory");
        } else if (exploration.isComplete()) {
            Proof proof = exploration.proof();
            if (!proof.properties().isEmpty()) {
                board.submit(proof);
            }
            if (effort == UNLIMITED) {
                states = OptionalLong.of(exploration.countWithoutMonitors());
            }
        }
    }

    /** Returns false if the budget is spent. */
    private boolean explore(Exploration exploration, double cost) {
        long mostStates = (long) Math.min(MOST_STATES, effort / Math.max(1, cost));
        long memory = Runtime.getRuntime().maxMemory() / (effort == UNLIMITED ? 2 : 4);
        if (!exploration.start(effort == UNLIMITED ? UNLIMITED : mostStates, memory)) {
            return false;
        }
        long nextLassoSearch = 1 << 14;
        boolean affordable = true;
        while (affordable && !exploration.isComplete() && (effort == UNLIMITED || exploration.hasUnrefuted())) {
            exploration.expandBlock();
            effortSpent = (long) (cost * exploration.size());
            if (exploration.size() >= nextLassoSearch) {
                nextLassoSearch *= 4;
                exploration.findLassos();
            }
            affordable = exploration.size() <= mostStates && exploration.bytes() < memory;
        }
        exploration.findLassos();
        return affordable || exploration.isComplete();
    }

    private void giveUp(Board board, String cause) {
        if (effort == UNLIMITED) {
            board.note("Explicit search gave up: " + cause + ".");
        }
    }
}
