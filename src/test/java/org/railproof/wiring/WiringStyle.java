package org.railproof.wiring;

import java.util.function.Function;
import org.railproof.circuit.Circuits;
import org.railproof.station.Plan;

/** Correct wirings of unlike structure for any safe plan, to show that nothing depends on the standard one. */
public enum WiringStyle {
    STANDARD(StandardWiring::of),
    ENTRANCE_EXIT(EntranceExitWiring::of),
    SECTIONAL(SectionalWiring::of);

    /** A plan with circuits that fit its relay names. */
    public record Wired(Plan plan, Circuits circuits) {}

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final Function<Plan, Circuits> wiring;

    WiringStyle(Function<Plan, Circuits> wiring) {
        this.wiring = wiring;
    }

    /** With names that tell what each relay does. */
    public Wired wire(Plan plan) {
        return new Wired(plan, wiring.apply(plan));
    }

    /** With meaningless names, in random order, and with some relays drawn as diagrams. */
    public Wired scrambled(Plan plan, long seed) {
        return new Scrambler(seed).scramble(wire(plan));
    }
}
