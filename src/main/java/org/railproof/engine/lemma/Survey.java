package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.Board;
import org.railproof.engine.net.Machine;
import org.railproof.engine.sim.Paths;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Property;

/**
 * The first simulation, on a thread of its own. It ends by handing in a witness for each activity that it has shown.
 * Until {@link #awaitSamples} returns, the history belongs to that thread.
 */
final class Survey {
    private final Board board;
    private final Map<Property, int[]> cubes = new LinkedHashMap<>();
    private final List<Property> unseen = new ArrayList<>();
    private final Aside simulation;
    private @Nullable Aside replay;

    Survey(Board board, Simulator simulator, Runnable exploration) {
        this.board = board;
        Machine machine = simulator.machine();
        for (Property goal : board.openActivities()) {
            int literal =
                    machine.literal(board.bits().lower(goal.claim().formulas().get(0)));
            cubes.put(goal, machine.net().conjuncts(literal));
        }
        Samples samples = new Samples(machine.net().snapshot(), simulator.history());
        Paths paths = new Paths(simulator, board.bits());
        simulation = new Aside("simulate", () -> {
            exploration.run();
            List<Witness> witnesses = witnesses(samples, paths);
            // Handing them in replays them, which can go on beside the search.
            replay = new Aside("replay witnesses", () -> board.submit(witnesses));
        });
    }

    private List<Witness> witnesses(Samples samples, Paths paths) {
        List<Map.Entry<Property, Sighting>> seen = new ArrayList<>();
        cubes.forEach((goal, cube) -> {
            board.throwIfStopped();
            samples.find(cube).ifPresentOrElse(sighting -> seen.add(Map.entry(goal, sighting)), () -> unseen.add(goal));
        });
        seen.sort(Comparator.comparingInt(entry -> -entry.getValue().time()));
        return seen.stream()
                .map(entry -> new Witness(entry.getKey(), paths.traceTo(entry.getValue())))
                .toList();
    }

    /** Waits for the simulation, and returns the goals of the activities that it has not shown. */
    List<Property> awaitSamples() {
        simulation.await();
        return unseen;
    }

    void awaitReplay() {
        simulation.await();
        Objects.requireNonNull(replay).await();
    }
}
