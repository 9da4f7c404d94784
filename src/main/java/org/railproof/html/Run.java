package org.railproof.html;

import java.util.List;
import java.util.Map;
import org.railproof.drawing.Point;

/**
 * A trace as the player reads it. Variables and the plan's live elements are known by their indices.
 *
 * @param loop the frame that the last one repeats; -1 if the trace is no lasso
 * @param rows the variables of the timing chart
 * @param marks where the violation is, on the plan
 * @param frames the initial state, then one for each step
 */
record Run(
        String name,
        String status,
        String statement,
        String grounds,
        String explanation,
        int loop,
        List<Integer> rows,
        List<Point> marks,
        List<Frame> frames) {

    /** What differs from the frame before; for the first, from the playlist's base. */
    record Frame(
            String text,
            String rule,
            boolean event,
            Map<Integer, Integer> values,
            Map<Integer, String> plan,
            List<String> lockedRoutes) {}
}
