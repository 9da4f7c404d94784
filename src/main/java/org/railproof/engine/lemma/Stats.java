package org.railproof.engine.lemma;

import java.util.Arrays;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;

final class Stats {
    static final boolean LOG = Boolean.getBoolean("log");
    static long queries;
    static long learnt;
    static long hard;
    static long abandoned;
    static long escalated;
    static long refuted;
    static long caught;
    static long pursued;
    static long tPursue;
    static long tSolve;
    static long tSure;
    static long tHard;

    private Stats() {}

    static String show(Machine machine, int[] cube) {
        return Arrays.stream(cube)
                .mapToObj(l -> (Net.isNegated(l) ? "!" : "")
                        + (machine.isVariable(Net.node(l))
                                ? machine.variable(Net.node(l)).name()
                                : "#" + Net.node(l)))
                .toList()
                .toString();
    }

    static void log(Machine machine, String what, Conjecture owner, int[] cube, String more) {
        if (LOG) {
            System.err.println(what + " " + owner.depth + " " + show(machine, cube) + " " + more + " "
                    + show(machine, owner.cube));
        }
    }

    static String line() {
        return String.format(
                "ab=" + abandoned + " esc=" + escalated
                        + " q=%d learnt=%d hard=%d refuted=%d caught=%d/%d %.1fs solve=%.1f sure=%.1f hard=%.1f",
                queries,
                learnt,
                hard,
                refuted,
                caught,
                pursued,
                tPursue / 1e9,
                tSolve / 1e9,
                tSure / 1e9,
                tHard / 1e9);
    }
}
