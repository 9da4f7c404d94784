package org.railproof.controlbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A segment on the routes of two trains, by its place in each. */
record Meeting(Train one, int oneIndex, Train other, int otherIndex) {

    private record Visit(Train train, int index) {}

    static List<Meeting> allIn(Network network) {
        List<Meeting> meetings = new ArrayList<>();
        Map<String, List<Visit>> visits = new HashMap<>();
        for (Train train : network.trains()) {
            for (int i = 0; i <= train.moves(); i++) {
                List<Visit> earlier = visits.computeIfAbsent(train.segment(i), segment -> new ArrayList<>());
                for (Visit visit : earlier) {
                    meetings.add(new Meeting(visit.train(), visit.index(), train, i));
                }
                earlier.add(new Visit(train, i));
            }
        }
        return meetings;
    }
}
