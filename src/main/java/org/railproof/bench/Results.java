package org.railproof.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What one suite has measured so far. */
final class Results {
    /** The runs of each case by tool, both in the order of running. */
    final Map<String, Map<String, Run>> runs = new LinkedHashMap<>();

    final Map<String, Integer> relays = new HashMap<>();
    final List<String> remarks = new ArrayList<>();
    final List<Target> targets = new ArrayList<>();

    /** Verdicts that cannot both be right. */
    final List<String> disagreements = new ArrayList<>();

    /** Further tables, by title; the first row of each has the headings. */
    final Map<String, List<List<String>>> tables = new LinkedHashMap<>();

    private final Consumer<String> progress;
    private final Map<List<String>, String> givenUp = new HashMap<>();

    Results(Consumer<String> progress) {
        this.progress = progress;
    }

    Run add(String name, String tool, Run run) {
        Map<String, Run> earlier = runs.computeIfAbsent(name, key -> new LinkedHashMap<>());
        earlier.forEach((other, its) -> expect(name, tool, run, other, its));
        earlier.put(tool, run);
        progress.accept(name + ", " + tool + ": " + run);
        return run;
    }

    /** Runs a tool unless it has failed to finish a smaller member of the family. */
    Run addUnlessHopeless(String name, String family, String tool, Supplier<Run> attempt) {
        String smaller = givenUp.get(List.of(family, tool));
        Run run = smaller == null ? attempt.get() : Run.notRun("no answer on " + smaller);
        if (!run.finished() && run.answer() != Run.Answer.NOT_RUN) {
            givenUp.put(List.of(family, tool), name);
        }
        return add(name, tool, run);
    }

    /** Notes a disagreement if the run contradicts what is known from elsewhere. */
    void expect(String name, String tool, Run run, String source, Run known) {
        if (run.contradicts(known)) {
            disagreements.add(name + ": " + tool + " says " + run + ", but " + source + " says " + known);
        }
    }

    Run get(String name, String tool) {
        return runs.getOrDefault(name, Map.of()).getOrDefault(tool, Run.notRun(""));
    }

    List<String> tools() {
        return runs.values().stream()
                .flatMap(byTool -> byTool.keySet().stream())
                .distinct()
                .toList();
    }
}
