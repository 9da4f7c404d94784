package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** Finds out which errands set off a fault: those during which a violated property starts to fail. */
final class Culprits {
    private static final int CANDIDATES = 4;
    /** One choice in so many is a newcomer. */
    private static final int NEWCOMERS = 8;

    private static final int NEARNESS_BONUS = 4;

    private final Simulator simulator;
    private final Tasks tasks;
    private final SplittableRandom random;
    private final IntList symptoms = new IntList();
    private final IntList scenes = new IntList();
    private final List<Task> suspects = new ArrayList<>();
    private final long[] hits;
    private final long[] tries;

    Culprits(Simulator simulator, Tasks tasks) {
        this.simulator = simulator;
        this.tasks = tasks;
        random = simulator.random();
        hits = new long[tasks.size()];
        tries = new long[tasks.size()];
    }

    /** Notes the cube of the states that violate a property. */
    void addSymptom(int[] cube) {
        symptoms.add(simulator.lanes().watch(cube));
        IntStream.of(simulator.machine().net().causes(cube))
                .map(Net::node)
                .filter(tasks::touch)
                .forEach(scenes::add);
    }

    /** Runs a part of an errand in some lanes, and notes in how many of them a symptom appears. */
    void observe(Task task, long lanes, Runnable part) {
        long healthy = ~ailing();
        part.run();
        int hit = Long.bitCount(healthy & ailing());
        if (hit > 0 && hits[task.index()] == 0) {
            suspects.add(task);
        }
        hits[task.index()] += hit;
        tries[task.index()] += Long.bitCount(healthy & lanes);
    }

    private long ailing() {
        long lanes = 0;
        for (int i = 0; i < symptoms.size(); i++) {
            lanes |= simulator.lanes().word(symptoms.get(i));
        }
        return lanes;
    }

    /** An errand that may set off a fault, preferably one whose footprint has a marked variable. */
    Optional<Task> choose(Marks near) {
        if (scenes.isEmpty()) {
            return Optional.empty();
        }
        if (suspects.isEmpty() || random.nextInt(NEWCOMERS) == 0) {
            return Optional.of(tasks.anyAt(scenes.get(random.nextInt(scenes.size()))));
        }
        Task chosen = suspects.get(0);
        double best = 0;
        for (int i = 0; i < CANDIDATES; i++) {
            Task suspect = suspects.get(random.nextInt(suspects.size()));
            double guilt = hits[suspect.index()] / (tries[suspect.index()] + (double) Long.SIZE);
            boolean isNear = IntStream.of(suspect.footprint()).anyMatch(near::contains);
            double score = random.nextDouble() * guilt * (isNear ? NEARNESS_BONUS : 1);
            if (score > best) {
                best = score;
                chosen = suspect;
            }
        }
        return Optional.of(chosen);
    }
}
