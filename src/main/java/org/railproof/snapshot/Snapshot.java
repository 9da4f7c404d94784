package org.railproof.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.snapshot.Topology.Side;

/**
 * Where the trains are, how the points lie and what the signals show.
 *
 * @param manual the points that are worked by hand; the interlocking works the others
 * @param proceed the signals at proceed; the others show stop
 */
record Snapshot(List<Train> trains, Map<String, Side> positions, Set<String> manual, Set<String> proceed) {

    /** A train follows a fixed route, or is autonomous, as in shunting. */
    enum Kind {
        FIXED,
        AUTO
    }

    record Train(String id, Set<String> sections, Kind kind) {}
}
