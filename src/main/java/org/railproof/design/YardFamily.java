package org.railproof.design;

import org.railproof.station.Plan;

/** {@code yard-RxC}: R parallel tracks joined by C ladders of crossovers, which lead down and up in turn. */
public final class YardFamily {
    private final LayoutBuilder layout = new LayoutBuilder();
    private final int rows;
    private final int ladders;

    private YardFamily(int rows, int ladders) {
        this.rows = rows;
        this.ladders = ladders;
    }

    /** At least 2 rows and 1 ladder. */
    public static Plan plan(int rows, int ladders) {
        YardFamily family = new YardFamily(rows, ladders);
        family.tracks(0);
        for (int ladder = 1; ladder <= ladders; ladder++) {
            family.ladder(ladder);
            family.tracks(ladder);
        }
        return RouteTable.derive(family.layout.build("yard-" + rows + "x" + ladders));
    }

    /** The plain tracks east of a ladder; column 0 lies west of the first. */
    private void tracks(int column) {
        for (int row = 1; row <= rows; row++) {
            String track = id("T", column, row);
            String west = column == 0 ? "West" + row : eastmost(column, row);
            String east = column == ladders ? "East" + row : westmost(column + 1, row);
            layout.plain(track, west, east);
            if (column == 0) {
                layout.line(west);
                layout.signal("IW" + row, west, track);
            } else if (column == ladders) {
                layout.line(east);
                layout.signal("IE" + row, east, track);
            } else {
                layout.signal(id("SW", column, row), track, west);
                layout.signal(id("SE", column, row), track, east);
            }
        }
    }

    /** Going east, each crossover diverges from one row at points D and merges into the next at points M. */
    private void ladder(int ladder) {
        int step = ladder % 2 == 1 ? 1 : -1;
        for (int row = firstRow(ladder); row != lastRow(ladder); row += step) {
            int next = row + step;
            String diverging = id("D", ladder, row);
            String merging = id("M", ladder, next);
            String before = row == firstRow(ladder) ? id("T", ladder - 1, row) : id("M", ladder, row);
            String after = next == lastRow(ladder) ? id("T", ladder, next) : id("D", ladder, next);
            layout.points(diverging, before, id("T", ladder, row), merging);
            layout.points(merging, after, id("T", ladder - 1, next), diverging);
        }
    }

    private String westmost(int ladder, int row) {
        return id(row == firstRow(ladder) ? "D" : "M", ladder, row);
    }

    private String eastmost(int ladder, int row) {
        return id(row == lastRow(ladder) ? "M" : "D", ladder, row);
    }

    private int firstRow(int ladder) {
        return ladder % 2 == 1 ? 1 : rows;
    }

    private int lastRow(int ladder) {
        return rows + 1 - firstRow(ladder);
    }

    private static String id(String kind, int column, int row) {
        return kind + column + "_" + row;
    }
}
