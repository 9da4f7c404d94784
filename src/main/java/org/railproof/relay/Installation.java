package org.railproof.relay;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.station.Plan;

/**
 * A plan with circuits that fit it, all checked.
 *
 * @param locking the parsed {@code free} of each machine that gives one
 */
record Installation(
        Plan plan,
        Circuits circuits,
        Wiring wiring,
        Map<String, Contacts> locking,
        List<Path> sources,
        List<String> warnings) {

    /** Where the circuits come from. */
    enum Wiring {
        INSTALLED,
        STANDARD
    }

    Installation withCircuits(Circuits others) {
        return new Installation(plan, others, wiring, locking, sources, warnings);
    }
}
