package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.railproof.bits.BitModel;
import org.railproof.engine.net.Machine;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

/** Reads a lane's path out of the history, as a trace of the original model. Traces along one path share their list of steps. */
public final class Paths {
    private final Machine machine;
    private final BitModel bits;
    private final History history;
    private final State initial;
    private final List<Trace.Step> plainSteps;
    private final List<Path> known = new ArrayList<>();

    /** The moments that set the states of a path, in order, each with its lane and the number of steps taken by then. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(int[] moments, int[] lanes, int[] stepsTaken, List<Trace.Step> steps) {}

    public Paths(Simulator simulator, BitModel bits) {
        this.bits = bits;
        machine = simulator.machine();
        history = simulator.history();
        initial = bits.lift(machine.model().initialState().orElseThrow());
        plainSteps = bits.original().rules().stream().map(Trace.Step::new).toList();
    }

    /** The trace to a sighting. Ask for later ones first, so that the earlier ones can share their steps. */
    public Trace traceTo(Sighting sighting) {
        for (Path path : known) {
            int lane = path.lanes[path.lanes.length - 1];
            if ((sighting.lanes() >>> lane & 1) != 0) {
                int place = Arrays.binarySearch(path.moments, history.lastTouch(sighting.time(), lane));
                if (place >= 0 && path.lanes[place] == lane) {
                    return prefix(path, place, sighting.time());
                }
            }
        }
        Path path = pathTo(sighting.time(), sighting.firstLane());
        known.add(path);
        return prefix(path, path.moments.length - 1, sighting.time());
    }

    private Trace prefix(Path path, int place, int time) {
        return new Trace(
                initial,
                path.steps.subList(0, path.stepsTaken[place]),
                inputsAt(time, path.lanes[place]),
                OptionalInt.empty());
    }

    private Path pathTo(int time, int lane) {
        List<Sighting> backwards = new ArrayList<>();
        for (Sighting state = new Sighting(history.lastTouch(time, lane), 1L << lane);
                state.time() > 0;
                state = history.before(state)) {
            backwards.add(state);
        }
        int[] moments = new int[backwards.size() + 1];
        int[] lanes = new int[moments.length];
        lanes[0] = lane;
        int[] stepsTaken = new int[moments.length];
        List<Trace.Step> steps = new ArrayList<>();
        for (int place = 1; place < moments.length; place++) {
            Sighting state = backwards.get(backwards.size() - place);
            moments[place] = state.time();
            lanes[place] = state.firstLane();
            int move = history.moveAt(moments[place]);
            if (move >= 0) {
                Map<Variable, Integer> inputs = inputsAt(moments[place], lanes[place]);
                Trace.Step plain = plainSteps.get(move);
                steps.add(inputs.isEmpty() ? plain : new Trace.Step(plain.rule(), inputs));
            }
            stepsTaken[place] = steps.size();
        }
        return new Path(moments, lanes, stepsTaken, steps);
    }

    private Map<Variable, Integer> inputsAt(int time, int lane) {
        if (machine.model().inputs().isEmpty()) {
            return Map.of();
        }
        Map<Variable, Integer> inputs = new LinkedHashMap<>();
        for (Variable input : machine.model().inputs()) {
            inputs.put(input, (int) (history.word(2 * machine.nodeOf(input), time) >>> lane & 1));
        }
        return bits.liftInputs(inputs);
    }
}
