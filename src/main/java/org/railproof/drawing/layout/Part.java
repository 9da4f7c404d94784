package org.railproof.drawing.layout;

import java.util.Optional;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** What stands at a node. A section with several points is several parts. */
public sealed interface Part {

    /** The end of an open line. */
    record Line(String id) implements Part {}

    /** Plain track, which ends at a buffer stop if the section has nothing at its far end. */
    record Plain(Section section) implements Part {}

    /**
     * One set of points.
     *
     * @param straight the position that keeps a train on its lane
     */
    record Points(Section section, String machine, EndPosition straight) implements Part {}

    /** A diamond crossing or a slip. */
    record Crossing(Section section) implements Part {}

    record Road(LevelCrossing crossing) implements Part {}

    /** The border of two sections on level track, with the signals for trains that run to the right and to the left. */
    record Joint(Optional<Signal> rightwards, Optional<Signal> leftwards) implements Part {}

    /** Where level track turns into a diagonal. */
    record Bend() implements Part {}

    /** Where a loop leaves its lane to run back on another. */
    record Turn() implements Part {}
}
