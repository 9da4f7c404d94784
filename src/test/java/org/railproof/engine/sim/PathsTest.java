package org.railproof.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.bits.BitModel;
import org.railproof.design.LineFamily;
import org.railproof.engine.net.Machine;
import org.railproof.model.Interpreter;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.relay.RelayStation;
import org.railproof.station.Plan;
import org.railproof.wiring.StandardWiring;

class PathsTest {
    /** The history is a tangle of returns, copies between lanes and parts that are struck out. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theTraceToASampleEndsInThatSample(int seed) {
        Plan plan = LineFamily.plan(1, 2);
        BitModel bits =
                BitModel.of(RelayStation.of(plan, StandardWiring.of(plan)).model());
        Machine machine = new Machine(bits.model());
        Simulator simulator = new Simulator(machine);
        SplittableRandom random = new SplittableRandom(seed);
        tangle(simulator, random);
        Paths paths = new Paths(simulator, bits);
        Interpreter interpreter = new Interpreter(bits.original());

        for (int time = simulator.history().now(); time > 0; time -= 1 + random.nextInt(40)) {
            Sighting sample = new Sighting(time, 1L << random.nextInt(4));
            Trace trace = paths.traceTo(sample);
            State state = trace.initial();
            for (Trace.Step step : trace.steps()) {
                assertThat(interpreter.isEnabled(step.rule(), state)).isTrue();
                state = interpreter.fire(step.rule(), state);
            }
            for (int node = 1; node <= machine.variableCount(); node++) {
                boolean sampled = (simulator.history().word(2 * node, time) & sample.lanes()) != 0;
                assertThat(interpreter.holds(bits.lift(machine.variable(node).now()), state))
                        .isEqualTo(sampled);
            }
        }
    }

    private static void tangle(Simulator simulator, SplittableRandom random) {
        History history = simulator.history();
        while (history.now() < 3000) {
            int start = history.now();
            int earlier = random.nextInt(start + 1);
            if (random.nextBoolean()) {
                simulator.copy(new Sighting(earlier, 1L << random.nextInt(4)), random.nextLong());
            } else {
                simulator.returnTo(earlier, random.nextLong());
            }
            for (int i = 0; i < 40; i++) {
                simulator.settle(simulator.fire(
                        random.nextInt(simulator.machine().moves().size()), random.nextLong()));
            }
            if (random.nextInt(4) == 0) {
                simulator.forgetAfter(start);
            }
        }
    }
}
