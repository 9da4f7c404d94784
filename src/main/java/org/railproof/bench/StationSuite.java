package org.railproof.bench;

import static org.railproof.bench.Contenders.PDR;
import static org.railproof.bench.Contenders.RAILPROOF;
import static org.railproof.bench.Contenders.SPIN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Correct stations of all sizes, beside ABC and Spin. */
final class StationSuite {
    private static final String IMPORTED = "small_infra";
    private static final long MEGABYTES_ALLOWED = 4096;

    /** Each family from small to large. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of(Workbench.STENSTRUP),
            List.of("line-1x3", Workbench.YARDSTICK, "line-1x8"),
            List.of("line-2x2", "line-4x2", "line-8x2", "line-8x4", "line-32x4"),
            List.of("yard-2x2", "yard-3x3", "yard-4x4", "yard-6x6", "yard-8x12"),
            List.of("terminus"),
            List.of("junction"),
            List.of("slips"),
            List.of(IMPORTED));

    private static final List<String> INVARIANTS = List.of(
            "--property", "no_*", "--property", "point*", "--property", "signal_*", "--property", "conflicting_*");

    private final Workbench bench;
    private final Results results;

    private StationSuite(Workbench bench, Results results) {
        this.bench = bench;
        this.results = results;
    }

    static void run(Workbench bench, Results results) {
        results.remarks.add(
                "Railproof proves all properties, liveness included, checks its proofs, and looks for dead routes and relays."
                        + " ABC gets all properties but liveness. Spin gets the collision, derailment, signal and route invariants, and 4 GB;"
                        + " compiling its model is not counted. All circuits, and all plans but Stenstrup's, are synthetic.");
        StationSuite suite = new StationSuite(bench, results);
        for (List<String> family : FAMILIES) {
            family.stream().filter(bench.settings.selected()).forEach(name -> suite.measure(name, family.get(0)));
        }
        suite.judge();
    }

    private void measure(String name, String family) {
        Path network = bench.settings.external().resolve("railjson").resolve(IMPORTED + ".json");
        if (name.equals(IMPORTED) && !Files.exists(network)) {
            results.add(name, RAILPROOF, Run.notRun("the network is not in the external folder"));
            return;
        }
        Path file = name.equals(IMPORTED) ? imported(network) : bench.station(name);
        List<?> system = List.of(file);
        bench.check(name, file, results);
        results.add(name, RAILPROOF, name.equals(Workbench.STENSTRUP) ? bench.stenstrup() : bench.verify(system));
        if (name.equals(Workbench.YARDSTICK)) {
            results.add(name, PDR, bench.yardstick());
        } else {
            results.addUnlessHopeless(
                    name,
                    family,
                    PDR,
                    () -> bench.tools.abcOnExport(
                            "pdr", system, bench.settings.limits().peers()));
        }
        results.addUnlessHopeless(name, family, SPIN, () -> bench.tools.spin(Contenders.join(system, INVARIANTS)));
    }

    private Path imported(Path network) {
        Path station = bench.scratch(IMPORTED + ".yaml");
        bench.tools.prepare(List.of("import", network, "-o", station));
        return station;
    }

    private void judge() {
        for (String name : bench.selected(Workbench.YARDSTICK, "line-2x2")) {
            results.targets.add(
                    Target.within(name + ": 10 times faster than ABC", ours(name), 0.1, results.get(name, PDR)));
        }
        bench.selected("yard-3x3", "line-4x2", "line-1x8").forEach(name -> againstYardstick(name, "A / 3", 1 / 3.0));
        bench.selected("yard-6x6").forEach(name -> againstYardstick(name, "2 A", 2));
        for (String name : bench.selected("line-32x4", "yard-8x12")) {
            againstYardstick(name, "10 A", 10);
            results.targets.add(Target.memory(name + ": in 4 GB", ours(name), MEGABYTES_ALLOWED));
        }
        if (bench.selected("line-8x4", "line-32x4").size() == 2) {
            results.targets.add(Target.within(
                    "line-8x4 to line-32x4: time grows at most 8 times", ours("line-32x4"), 8, ours("line-8x4")));
        }
    }

    private void againstYardstick(String name, String limit, double factor) {
        results.targets.add(Target.within(name + ": under " + limit, ours(name), factor, bench.yardstick()));
    }

    private Run ours(String name) {
        return results.get(name, RAILPROOF);
    }
}
