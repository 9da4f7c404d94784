package org.railproof.campaign;

import java.util.List;
import java.util.function.Function;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.CircuitsAlone;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.relay.RelayStation;
import org.railproof.subject.Subject;

/** A system with relay circuits, into which faults can be put. */
public final class Target {
    private final Subject sound;
    private final List<Fault> faults;
    private final Function<Circuits, Subject> rewiring;

    private Target(Subject sound, Circuits circuits, Function<Circuits, Subject> rewiring) {
        this.sound = sound;
        this.faults = Faults.of(circuits);
        this.rewiring = rewiring;
    }

    /** A relay station, or circuits alone; any other system is a {@link BadInputException}. */
    public static Target of(Subject subject) {
        if (subject instanceof RelayStation station) {
            return new Target(station, station.circuits(), station::with);
        }
        if (subject instanceof CircuitsAlone alone) {
            return new Target(alone, alone.encoding().circuits(), alone::with);
        }
        throw new BadInputException(
                Position.of(subject.sources().get(0)),
                "faults are put into relay circuits, and this has none (" + subject.summary() + ")");
    }

    public Subject sound() {
        return sound;
    }

    public List<Fault> faults() {
        return faults;
    }

    public Subject with(Fault fault) {
        return rewiring.apply(fault.circuits().get());
    }
}
