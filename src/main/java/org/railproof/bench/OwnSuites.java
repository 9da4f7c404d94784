package org.railproof.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Railproof beside itself. */
final class OwnSuites {
    private static final String AFRESH = "from nothing";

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
                "The certificate is that of the unchanged station. One change adds a repeater to the first locking relay,"
                        + " which leaves the old lemmas true. The other also puts a contact of that repeater into the first green relay's"
                        + " circuit, which makes some of them false.");
        for (String name : bench.selected("yard-6x6")) {
            Path certificate = bench.scratch("earlier.certificate");
            Run first =
                    results.add(name, AFRESH, bench.verify(List.of(bench.station(name), "--certificate", certificate)));
            Optional<Path> earlier = Optional.of(certificate).filter(path -> first.finished());
            reverify(name + " with a new relay", bench.altered(name, OwnSuites::withRepeater), earlier, bench, results);
            reverify(
                    name + " with a new relay and contact",
                    bench.altered(
                            name,
                            text -> withRepeater(text)
                                    .replaceFirst("(?m)^(relay green\\w+ dropped =) (.*)", "$1 ($2) & !repeater")),
                    earlier,
                    bench,
                    results);
        }
    }

    private static String withRepeater(String circuits) {
        return circuits.replaceFirst("(?m)^steel (\\w+) drawn .*", "$0\nrelay repeater drawn = $1");
    }

    private static void reverify(
            String name, List<?> changed, Optional<Path> certificate, Workbench bench, Results results) {
        Run afresh = results.add(name, AFRESH, bench.verify(changed));
        Run seeded = results.add(
                name,
                "from the certificate",
                certificate
                        .map(file -> bench.verify(Contenders.join(changed, List.of("--from-certificate", file))))
                        .orElseGet(() -> Run.notRun("there is no whole certificate")));
        if (afresh.finished() && seeded.finished()) {
            results.remarks.add("From the certificate, " + name + " takes "
                    + Math.round(100 * seeded.time() / afresh.time()) + "% of the time that it takes from nothing.");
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
