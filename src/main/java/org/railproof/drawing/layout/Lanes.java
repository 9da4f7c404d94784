package org.railproof.drawing.layout;

import static org.railproof.drawing.layout.LaneCosts.UNPLACED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses a lane for each track, so that tracks on one lane keep apart and the {@link LaneCosts} are low. Tracks are
 * inserted one by one where they cost least, then each is taken out and inserted anew. The best of several seeded
 * orders wins; their number depends on the plan's size and never on time.
 */
final class Lanes {
    private static final long WORK = 3_000_000;
    private static final int MOST_ATTEMPTS = 60;
    private static final int ROUNDS = 2;

    private final LaneCosts costs;
    private int[] lanes;

    private Lanes(LaneCosts costs) {
        this.costs = costs;
        lanes = new int[costs.tracks()];
        Arrays.fill(lanes, UNPLACED);
    }

    static int[] choose(LaneCosts costs) {
        long attempts = Math.min(MOST_ATTEMPTS, WORK / (costs.effort() * costs.tracks() + 1));
        List<Integer> preference =
                new ArrayList<>(IntStream.range(0, costs.tracks()).boxed().toList());
        int[] best = attempt(costs, preference);
        Random random = new Random(1);
        for (int i = 0; i < attempts; i++) {
            if (i == 0) {
                preference.sort(Comparator.comparingInt(track -> -costs.length(track)));
            } else {
                Collections.shuffle(preference, random);
            }
            int[] other = attempt(costs, preference);
            best = costs.of(other) < costs.of(best) ? other : best;
        }
        return best;
    }

    private static int[] attempt(LaneCosts costs, List<Integer> preference) {
        Lanes attempt = new Lanes(costs);
        List<Integer> order = connectedOrder(costs, preference);
        order.forEach(attempt::insert);
        for (int round = 0; round < ROUNDS; round++) {
            order.forEach(attempt::reinsert);
        }
        return attempt.lanes;
    }

    /** The preferred order, changed so that each track is linked to an earlier one where that is possible. */
    private static List<Integer> connectedOrder(LaneCosts costs, List<Integer> preference) {
        List<Integer> left = new ArrayList<>(preference);
        List<Integer> order = new ArrayList<>();
        boolean[] linked = new boolean[left.size()];
        while (!left.isEmpty()) {
            Integer next =
                    left.stream().filter(track -> linked[track]).findFirst().orElse(left.get(0));
            left.remove(next);
            order.add(next);
            costs.linkedTo(next).forEach(track -> linked[track] = true);
        }
        return order;
    }

    private void reinsert(int track) {
        int[] before = lanes.clone();
        int vacated = lanes[track];
        lanes[track] = UNPLACED;
        if (Arrays.stream(lanes).noneMatch(lane -> lane == vacated)) {
            lanes = shifted(vacated, -1);
        }
        insert(track);
        lanes = costs.of(lanes) < costs.of(before) ? lanes : before;
    }

    /** Among equals, a lane that exists beats a new one, and a lower lane beats a higher. */
    private void insert(int track) {
        int count = Math.max(-1, Arrays.stream(lanes).max().orElse(-1)) + 1;
        boolean[] blocked = new boolean[count];
        for (int other = 0; other < lanes.length; other++) {
            if (lanes[other] != UNPLACED && costs.overlap(track, other)) {
                blocked[lanes[other]] = true;
            }
        }
        List<int[]> choices = new ArrayList<>();
        for (int lane = count - 1; lane >= 0; lane--) {
            if (!blocked[lane]) {
                choices.add(with(lanes.clone(), track, lane));
            }
        }
        for (int lane = count; lane >= 0; lane--) {
            choices.add(with(shifted(lane, 1), track, lane));
        }
        long least = Long.MAX_VALUE;
        for (int[] choice : choices) {
            long cost = costs.of(choice);
            if (cost < least) {
                least = cost;
                lanes = choice;
            }
        }
    }

    private int[] shifted(int fromLane, int by) {
        return Arrays.stream(lanes)
                .map(lane -> lane >= fromLane ? lane + by : lane)
                .toArray();
    }

    private static int[] with(int[] lanes, int track, int lane) {
        lanes[track] = lane;
        return lanes;
    }
}
