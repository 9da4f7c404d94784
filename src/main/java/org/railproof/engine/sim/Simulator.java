package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** Drives the {@link Lanes} and writes all that they do into the {@link History}. Seeded, so runs repeat exactly. */
public final class Simulator {
    private static final int SPARE_REACTIONS = 64;

    private final Machine machine;
    private final Lanes lanes;
    private final History history;
    private final SplittableRandom random = new SplittableRandom(1954);
    private final int mostReactions;
    private final List<List<Task>> raisedBy = new ArrayList<>();
    private @Nullable Task running;
    private boolean forgetting;
    private boolean noting;
    private final long[] anchorWords;
    private final IntList strayed = new IntList();
    private final Marks hasStrayed = new Marks();
    private int anchor = -1;

    public Simulator(Machine machine) {
        this.machine = machine;
        lanes = new Lanes(machine);
        history = new History(machine);
        anchorWords = new long[machine.variableCount() + 1];
        lanes.listen(this::record);
        for (int literal = 0; literal < 2 * machine.variableCount() + 2; literal++) {
            raisedBy.add(new ArrayList<>(0));
        }
        mostReactions = SPARE_REACTIONS + 8 * (int) Math.sqrt(machine.moves().size());
    }

    private void record(int node, long word) {
        if (hasStrayed.add(node)) {
            strayed.add(node);
        }
        if (forgetting) {
            return;
        }
        long before = history.record(node, word);
        if (noting && running != null && history.moveAt(history.now()) >= 0 && !machine.isHub(node)) {
            List<Task> tasks = raisedBy.get(Net.literal(node, (word & ~before) != 0));
            if (tasks.size() < 64 && !tasks.contains(running)) {
                tasks.add(running);
            }
        }
    }

    /** Runs something while noting which errand raises which literal. */
    void noteErrands(Runnable traffic) {
        noting = true;
        traffic.run();
        noting = false;
    }

    void blame(@Nullable Task task) {
        running = task;
    }

    List<Task> tasksThatRaised(int literal) {
        return raisedBy.get(literal);
    }

    /** Undoes all that happened after a moment, and strikes it from the history. */
    public void forgetAfter(int time) {
        forgetting = true;
        for (int node = 1; node <= machine.variableCount(); node++) {
            if (history.changedSince(node, time)) {
                lanes.set(node, history.forgetAfter(node, time));
            }
        }
        history.rewind(time);
        forgetting = false;
    }

    public Machine machine() {
        return machine;
    }

    public Lanes lanes() {
        return lanes;
    }

    public History history() {
        return history;
    }

    SplittableRandom random() {
        return random;
    }

    /** Each lane with about this probability. */
    long someLanes(double share) {
        long chosen = 0;
        int sixtyFourths = (int) Math.round(64 * share);
        for (int bit = 0; bit < 6; bit++) {
            chosen = (sixtyFourths >> bit & 1) != 0 ? chosen | random.nextLong() : chosen & random.nextLong();
        }
        return sixtyFourths >= 64 ? -1L : chosen;
    }

    /** Fires a move in those of the lanes where it is enabled, and returns them. */
    public long fire(int move, long wanted) {
        long fired = lanes.enabled(move) & wanted;
        if (fired != 0) {
            history.beginMove(move, fired);
            lanes.fire(move, fired);
        }
        return fired;
    }

    /** Lets reactions fire until none is enabled, or so many have fired that they probably never stop. */
    public void settle(long wanted) {
        for (int count = 0; count < mostReactions; count++) {
            int move = lanes.enabledReaction(wanted, random);
            if (move < 0) {
                return;
            }
            fire(move, wanted);
        }
    }

    /** Whether a variable's literal holds in less than this share of the samples, and some errand has raised it. */
    boolean isRareWork(int literal, double share) {
        return history.frequency(literal) < share && !tasksThatRaised(literal).isEmpty();
    }

    /** In most of the lanes, fires the events that make a missing one of the variables' literals true at once. */
    void nudge(int[] literals, long wanted) {
        for (int literal : literals) {
            int[] raisers = machine.raisers(literal);
            for (int i = 0; i < raisers.length && !machine.isHub(Net.node(literal)); i++) {
                if (!machine.moves().get(raisers[i]).isReaction()) {
                    settle(fire(raisers[i], wanted & ~lanes.word(literal) & someLanes(0.75)));
                }
            }
        }
    }

    /** Takes some lanes back to their states at an earlier moment. */
    public void returnTo(int time, long wanted) {
        if (wanted == 0 || time == history.now()) {
            return;
        }
        history.beginReturn(time, wanted);
        if (time == anchor && wanted == -1L) {
            for (int i = 0; i < strayed.size(); i++) {
                lanes.set(strayed.get(i), anchorWords[strayed.get(i)]);
            }
            forgetStrays();
            return;
        }
        for (int node = 1; node <= machine.variableCount(); node++) {
            if (history.changedSince(node, time)) {
                lanes.set(node, (history.word(2 * node, time) & wanted) | (lanes.word(2 * node) & ~wanted));
            }
        }
    }

    /** Gives some lanes the state of a sighting's first lane. */
    void copy(Sighting source, long wanted) {
        history.beginCopy(source, wanted);
        int lane = source.firstLane();
        for (int node = 1; node <= machine.variableCount(); node++) {
            long word = -(history.word(2 * node, source.time()) >>> lane & 1);
            lanes.set(node, (word & wanted) | (lanes.word(2 * node) & ~wanted));
        }
    }

    private void forgetStrays() {
        strayed.clear();
        hasStrayed.clear();
    }

    /** Takes all lanes to a moment, so that each further return there costs only what has changed since the last. */
    void anchorAt(int time) {
        returnTo(time, -1L);
        if (anchor != time) {
            anchor = time;
            Arrays.setAll(anchorWords, node -> lanes.word(2 * node));
            forgetStrays();
        }
    }

    /** Makes some literals of inputs true in all lanes. */
    public void chooseInputs(int[] literals) {
        if (literals.length > 0) {
            history.beginReturn(0, 0);
            for (int literal : literals) {
                lanes.set(Net.node(literal), ~Net.signMask(literal));
            }
        }
    }

    void shuffleInputs() {
        if (lanes.inputs().length > 0) {
            history.beginReturn(0, 0);
            for (int node : lanes.inputs()) {
                lanes.set(node, random.nextLong());
            }
        }
    }
}
