package org.railproof.bench;

import java.nio.file.Path;
import java.util.List;

/** Railproof beside itself. */
final class OwnSuites {
    private OwnSuites() {}

    static void solvers(Workbench bench, Results results) {
        results.remarks.add("The same verification on each solver, under the peers' time limit.");
        for (String name : bench.selected(Workbench.STENSTRUP, "line-2x2", "yard-3x3")) {
            for (String solver : List.of("builtin", "sat", "z3")) {
                List<?> system = List.of(bench.station(name), "--solver", solver);
                results.addUnlessHopeless(
                        name,
                        "all",
                        "--solver " + solver,
                        () -> bench.tools.verify(system, bench.settings.limits().peers()));
            }
        }
    }

    static void reverify(Workbench bench, Results results) {
        results.remarks.add(
                "The change adds a repeater to the first locking relay. The certificate is that of the unchanged station.");
        for (String name : bench.selected("yard-6x6")) {
            Path certificate = bench.scratch("earlier.certificate");
            Run first = results.add(
                    name,
                    "unchanged, writing the certificate",
                    bench.verify(List.of(bench.station(name), "--certificate", certificate)));
            List<?> changed = bench.altered(
                    name, text -> text.replaceFirst("(?m)^steel (\\w+) drawn .*", "$0\nrelay $1Repeater drawn = $1"));
            Run afresh = results.add(name, "changed, from nothing", bench.verify(changed));
            Run seeded = results.add(
                    name,
                    "changed, from the certificate",
                    first.finished()
                            ? bench.verify(Contenders.join(changed, List.of("--from-certificate", certificate)))
                            : Run.notRun("there is no whole certificate"));
            if (afresh.finished() && seeded.finished()) {
                results.remarks.add("With the certificate, " + name + " takes "
                        + Math.round(100 * seeded.time() / afresh.time()) + "% of the time that it takes without.");
            }
        }
    }

    static void check(Workbench bench, Results results) {
        results.remarks.add(
                "railproof check reads a station, checks it and builds its model. yard-12x16 has ten times the routes of yard-6x6.");
        for (String name : bench.selected(Workbench.STENSTRUP, "yard-6x6", "yard-8x12", "yard-12x16")) {
            results.add(name, Contenders.RAILPROOF, bench.check(name, bench.station(name), results));
        }
    }
}
