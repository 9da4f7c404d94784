package org.railproof.design;

import org.railproof.station.Plan;

/** {@code line-NxK}: N stations of K tracks along a single line, with one block section between neighbours. */
public final class LineFamily {
    private final LayoutBuilder layout = new LayoutBuilder();
    private final int tracks;

    private LineFamily(int tracks) {
        this.tracks = tracks;
    }

    /** Both numbers are at least 1. */
    public static Plan plan(int stations, int tracks) {
        LineFamily family = new LineFamily(tracks);
        family.layout.line("West");
        family.layout.line("East");
        for (int station = 1; station <= stations; station++) {
            String east = station == stations ? "East" : "K" + station;
            family.station(station, station == 1 ? "West" : "K" + (station - 1), east);
            if (station < stations) {
                family.layout.plain(east, "B" + station, "A" + (station + 1));
            }
        }
        return RouteTable.derive(family.layout.build("line-" + stations + "x" + tracks));
    }

    private void station(int station, String west, String east) {
        Throat western = new Throat(station, "W", "A" + station, tracks);
        Throat eastern = new Throat(station, "E", "B" + station, tracks);
        lay(western, west);
        lay(eastern, east);
        for (int track = 1; track <= tracks; track++) {
            String id = western.track(track);
            layout.plain(id, western.before(track), eastern.before(track));
            layout.signal("UW" + station + "_" + track, id, western.before(track));
            layout.signal("UE" + station + "_" + track, id, eastern.before(track));
        }
    }

    private void lay(Throat throat, String outside) {
        layout.plain(throat.approach, outside, throat.after(0));
        layout.signal("I" + throat.side + throat.station, outside, throat.approach);
        for (int step = 1; step < tracks; step++) {
            layout.points(throat.step(step), throat.step(step - 1), throat.track(step), throat.after(step));
        }
    }

    /** The approach section and the ladder of points at one end of a station. */
    private record Throat(int station, String side, String approach, int tracks) {
        String step(int step) {
            return step == 0 ? approach : side + station + "_" + step;
        }

        String after(int step) {
            return step + 1 == tracks ? track(tracks) : step(step + 1);
        }

        String track(int track) {
            return "T" + station + "_" + track;
        }

        String before(int track) {
            return step(Math.min(track, tracks - 1));
        }
    }
}
