package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;

/**
 * Shows in depth how a few errands meet: those that lead towards a cube, and one that sets off a fault. All lanes start
 * from one sample, and each runs the errands carelessly and to another point. Traffic is too orderly for that, and too thin.
 */
public final class Encounters {
    /** Literals more frequent than this are left to chance. */
    private static final double COMMON = 0.3;

    private static final int MOST_RAISERS = 3;
    private static final int RAISER_CANDIDATES = 6;
    private static final int START_CANDIDATES = 24;
    private static final int LEAD_CANDIDATES = 4;
    /** Two to this power is the most leads, and the most steps before one, that a start goes back by. */
    private static final int LONGEST_MEMORY = 8;

    /** The share of the starts that may come from earlier encounters, where accidents have happened already. */
    private static final double SEQUELS = 0.3;

    private static final int PASSES = 2;
    private static final int SLIPS = 3;
    private static final int RIPPLE = 8;

    private final Simulator simulator;
    private final Samples samples;
    private final Tasks tasks;
    private final History history;
    private final SplittableRandom random;
    private final Ripples ripples;
    private final Culprits culprits;
    private final int firstTime;
    private final List<Sighting> leads = new ArrayList<>();

    public Encounters(Simulator simulator, Samples samples, Explorer explorer) {
        this.simulator = simulator;
        this.samples = samples;
        tasks = explorer.tasks();
        history = simulator.history();
        random = simulator.random();
        ripples = new Ripples(simulator);
        culprits = new Culprits(simulator, tasks);
        firstTime = history.now();
    }

    /** Notes the cube of the states that violate a property. */
    public void addSymptom(int[] cube) {
        culprits.addSymptom(cube);
    }

    /** Notes a sample that came as a surprise. Others of its kind are likely to be missing too. */
    public void addLead(Sighting sighting) {
        leads.add(sighting);
    }

    /** Adds one encounter to the history, unless no errand bears on the cube. */
    public void stage(int[] cube) {
        int[] literals = IntStream.of(simulator.machine().net().causes(cube))
                .filter(literal -> simulator.machine().isVariable(Net.node(literal)))
                .toArray();
        List<Task> cast = cast(literals);
        if (cast.isEmpty()) {
            return;
        }
        simulator.copy(start(cast), -1L);
        simulator.settle(-1L);
        for (int i = 1; i < cast.size(); i++) {
            Collections.swap(cast, i, random.nextInt(i + 1));
        }
        play(cast, literals);
    }

    private List<Task> cast(int[] literals) {
        List<Task> cast = raisers(IntStream.of(literals)
                .filter(literal -> simulator.isRareWork(literal, COMMON))
                .toArray());
        Marks near = new Marks();
        cast.forEach(task -> IntStream.of(task.footprint()).forEach(near::add));
        culprits.choose(near).ifPresent(culprit -> cast.add(0, culprit));
        if (cast.size() == 1 || (!cast.isEmpty() && random.nextInt(3) == 0)) {
            cast.add(tasks.neighbour(cast.get(random.nextInt(cast.size()))));
        }
        return cast;
    }

    private List<Task> raisers(int[] rare) {
        List<Task> cast = new ArrayList<>();
        for (int i = 0; i < 2 * rare.length && cast.size() < MOST_RAISERS; i++) {
            List<Task> raising = simulator.tasksThatRaised(rare[random.nextInt(rare.length)]);
            if (Collections.disjoint(cast, raising) || random.nextInt(4) == 0) {
                random.ints(random.nextInt(1, RAISER_CANDIDATES + 1), 0, raising.size())
                        .mapToObj(raising::get)
                        .max(Comparator.comparingLong(task -> raisedAmong(rare, task)))
                        .ifPresent(cast::add);
            }
        }
        return cast;
    }

    private long raisedAmong(int[] literals, Task task) {
        return IntStream.of(literals)
                .filter(literal -> simulator.tasksThatRaised(literal).contains(task))
                .count();
    }

    /** A sample in which many of the errands are ready, the first ones above all. */
    private Sighting start(List<Task> cast) {
        int last = random.nextDouble() < SEQUELS ? history.now() : firstTime;
        boolean led = !leads.isEmpty() && random.nextBoolean();
        Sighting start = new Sighting(0, 1);
        int best = -1;
        for (int i = 0; i < (led ? LEAD_CANDIDATES : START_CANDIDATES) && best < (1 << cast.size()) - 1; i++) {
            Sighting candidate = led ? beforeLead() : new Sighting(random.nextInt(last + 1), -1L);
            int time = candidate.time();
            long lanes = candidate.lanes();
            int score = 0;
            for (Task task : cast) {
                long ready = lanes & samples.lanesAt(task.ready(), time);
                score = 2 * score + (ready == 0 ? 0 : 1);
                lanes = ready == 0 ? lanes : ready;
            }
            if (score > best) {
                best = score;
                int turn = random.nextInt(Long.SIZE);
                start = new Sighting(time, Long.rotateLeft(Long.lowestOneBit(Long.rotateRight(lanes, turn)), turn));
            }
        }
        return start;
    }

    /** A state shortly before one of the latest leads. */
    private Sighting beforeLead() {
        Sighting state = leads.get(leads.size()
                - 1
                - random.nextInt(Math.min(leads.size(), 1 << random.nextInt(2, LONGEST_MEMORY + 1))));
        for (int back = random.nextInt(1 << random.nextInt(LONGEST_MEMORY)); back > 0; back--) {
            state = history.before(state);
        }
        return state;
    }

    private void play(List<Task> cast, int[] literals) {
        int since = history.now();
        // What one errand locks, the others can only have set before.
        long early = simulator.someLanes(0.5);
        for (int i = cast.size() - 1; i > 0; i--) {
            cast.get(i).startPreparing(early);
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (Task task : cast) {
                long lanes = simulator.someLanes(0.75);
                culprits.observe(task, lanes, () -> runCarelessly(task, lanes, literals));
                ripples.follow(since, RIPPLE);
            }
        }
        for (int pass = 0; pass < PASSES; pass++) {
            for (Task task : cast) {
                task.work(simulator.someLanes(0.6), simulator.someLanes(0.5));
                ripples.follow(since, RIPPLE);
            }
        }
    }

    private void runCarelessly(Task task, long lanes, int[] literals) {
        task.startPreparing(lanes);
        for (int i = 0; i < SLIPS; i++) {
            ripples.fireNear(task.footprint(), lanes & simulator.someLanes(0.1));
        }
        simulator.nudge(literals, lanes & simulator.someLanes(0.25));
        task.finishPreparing(lanes);
        task.work(lanes & simulator.someLanes(0.75), simulator.someLanes(0.9));
    }
}
