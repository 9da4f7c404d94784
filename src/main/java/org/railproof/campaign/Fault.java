package org.railproof.campaign;

import java.util.function.Supplier;
import org.railproof.circuit.Circuits;
import org.railproof.input.Position;

/**
 * One single fault.
 *
 * @param name unique among the faults of its circuits: "sel10: b03306 reversed"
 * @param position where the faulty part is written
 * @param circuits makes the circuits with this fault in them
 */
public record Fault(String name, Position position, Supplier<Circuits> circuits) {}
