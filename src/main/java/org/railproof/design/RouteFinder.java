package org.railproof.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.input.Limits;
import org.railproof.output.Text;
import org.railproof.station.EndPosition;
import org.railproof.station.Passage;
import org.railproof.station.Plan;
import org.railproof.station.Signal;

/** Finds every way from a signal to the next one of the same direction, to the open line, or to a buffer stop. */
public final class RouteFinder {
    private static final int MOST_WAYS_FROM_A_SIGNAL = 1000;

    private final Plan layout;
    private final List<Walk> walks = new ArrayList<>();
    private final Set<String> path = new LinkedHashSet<>();
    private final Set<String> endless = new LinkedHashSet<>();
    private int ways;

    /** The layout must be well-formed. Its own routes are not looked at. Throws {@link TableTooLarge}. */
    public RouteFinder(Plan layout) {
        this.layout = layout;
        for (Signal signal : layout.signals()) {
            ways = 0;
            if (layout.isSection(signal.to())) {
                enter(signal, signal.from(), signal.to(), Map.of());
            }
        }
    }

    /** Numbered R1, R2 and so on, by signal, and plus before minus. */
    public List<Walk> walks() {
        return List.copyOf(walks);
    }

    /** The signals from which some way runs into itself before it meets a signal. Such a way is no route. */
    public List<String> endless() {
        return List.copyOf(endless);
    }

    private void enter(Signal signal, String from, String section, Map<String, EndPosition> points) {
        if (!path.add(section)) {
            count(signal);
            endless.add(signal.id());
            return;
        }
        List<Passage> passages = layout.section(section).passagesFrom(from);
        if (passages.isEmpty()) {
            end(signal, points);
        }
        for (Passage passage : passages) {
            Map<String, EndPosition> needed = new LinkedHashMap<>(points);
            needed.putAll(passage.points());
            String next = passage.beyond(from);
            if (!needed.entrySet().containsAll(points.entrySet())) {
                // Coupled points would have to lie both ways.
                count(signal);
            } else if (layout.isLine(next)
                    || layout.signalBetween(section, next).isPresent()) {
                end(signal, needed);
            } else {
                enter(signal, section, next, needed);
            }
        }
        path.remove(section);
    }

    private void end(Signal signal, Map<String, EndPosition> points) {
        count(signal);
        walks.add(new Walk("R" + (walks.size() + 1), signal.id(), List.copyOf(path), points));
    }

    private void count(Signal signal) {
        if (++ways > MOST_WAYS_FROM_A_SIGNAL) {
            throw new TableTooLarge("more than " + MOST_WAYS_FROM_A_SIGNAL + " ways lead from signal " + signal.id()
                    + "; add signals between its points");
        }
        if (walks.size() >= Limits.PARTS) {
            throw new TableTooLarge("the layout has more than the limit of " + Text.count(Limits.PARTS, "route"));
        }
    }
}
