package org.railproof.controlbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Line(N): a single track with N passing stations, a train each way, and perhaps a third from the middle. */
final class LineFamily {
    private final int stations;
    private final List<Box> boxes = new ArrayList<>();

    private LineFamily(int stations) {
        this.stations = stations;
        boxes.add(Box.end("sb0", single(0)));
        for (int k = 1; k <= stations; k++) {
            List<String> tracks = List.of(upTrack(k), downTrack(k));
            boxes.add(new Box("sb" + (2 * k - 1), single(k - 1), tracks, Optional.of(downTrack(k))));
            boxes.add(new Box("sb" + 2 * k, single(k), tracks, Optional.of(upTrack(k))));
        }
        boxes.add(Box.end("sb" + (2 * stations + 1), single(stations)));
    }

    /** With two trains, or with three where there are at least two stations. */
    static Network of(int stations, int trains) {
        LineFamily line = new LineFamily(stations);
        int end = 2 * stations;
        int middle = 2 * ((stations + 1) / 2) - 1;
        return new Network(
                line.boxes,
                trains == 2
                        ? List.of(line.up("t1", 0, end), line.down("t2"))
                        : List.of(line.up("t1", 0, end - 1), line.down("t2"), line.up("t3", middle, end)));
    }

    /** Places along the line count from 0: single track at the even ones, stations at the odd ones. */
    private Train up(String id, int from, int to) {
        List<String> route = new ArrayList<>();
        for (int place = from; place <= to; place++) {
            route.add(place % 2 == 0 ? single(place / 2) : upTrack((place + 1) / 2));
        }
        return new Train(id, route, boxes.subList(from + 1, to + 2));
    }

    private Train down(String id) {
        List<String> route = new ArrayList<>();
        List<Box> ahead = new ArrayList<>();
        for (int place = 2 * stations; place >= 0; place--) {
            route.add(place % 2 == 0 ? single(place / 2) : downTrack((place + 1) / 2));
            ahead.add(boxes.get(place));
        }
        return new Train(id, route, ahead);
    }

    private static String single(int afterStation) {
        return "s" + (3 * afterStation + 1);
    }

    private static String upTrack(int station) {
        return "s" + (3 * station - 1);
    }

    private static String downTrack(int station) {
        return "s" + 3 * station;
    }
}
