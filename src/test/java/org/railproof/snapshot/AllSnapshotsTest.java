package org.railproof.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railproof.cli.Cli;
import org.railproof.cli.Verdicts;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.input.Yaml;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.State;
import org.railproof.snapshot.Condition.Level;
import org.railproof.snapshot.Topology.Move;

class AllSnapshotsTest {
    private static final List<String> POINTS = List.of("25", "24", "15", "16");

    @Test
    void theQueriesHaveTheirKnownAnswers(@TempDir Path folder) {
        Path json = folder.resolve("report.json");
        assertThat(Cli.run("verify", "stations/snapshot/hansen-queries.yaml", "--json", json)
                        .status())
                .isEqualTo(1);
        Map<String, JsonNode> results = new LinkedHashMap<>();
        Cli.json(json)
                .get("properties")
                .forEach(each -> results.put(each.get("name").asText(), each));
        assertThat(results.values())
                .map(each ->
                        each.get("name").asText() + " " + each.get("verdict").asText())
                .containsExactly(
                        "impl_implies_req proved",
                        "req_implies_impl violated",
                        "two_trains reachable",
                        "without_I1 violated",
                        "without_I2 violated",
                        "without_I3 violated",
                        "without_I4_I5 proved",
                        "without_S3_S5 violated");
        assertThat(results.get("without_I3").at("/trace/explanation").asText())
                .contains("which lie the other way", "(autonomous)")
                .doesNotContain("Worked by hand: none");
    }

    @Test
    void keepingAreasApartOnACrossingStillLetsTwoTrainsShareOneOfItsSections(@TempDir Path folder) throws IOException {
        String station = Files.readString(Path.of("stations/snapshot/hansen.yaml"));
        Path file = Files.writeString(folder.resolve("queries.yaml"), station + """
                queries:
                  from_I2: {assume: [I2], prove: [R2]}
                  from_I1_and_I2: {assume: [I1, I2], prove: [R2]}
                """);
        assertThat(Verdicts.of(folder, file, "auto").violated()).containsOnlyKeys("from_I2");
    }

    @Tag("slow")
    @Test
    void theModelCountsOfOneTrainAreRight() {
        Diagnostics diagnostics = new Diagnostics();
        Topology topology = new TopologyReader(diagnostics)
                .read(Yaml.parse(Source.read(Path.of("stations/snapshot/hansen.yaml")), diagnostics)
                        .fields("the file", "format", "system", "name", "chains", "points", "crossings", "signals"));
        ModelBuilder builder = new ModelBuilder("counts");
        Conditions conditions = new Conditions(new Scene(topology, Optional.empty(), builder));
        Model model = builder.build();
        Interpreter interpreter = new Interpreter(model);
        Expr wellFormed = conditions.hold(Level.FORM.conditions());
        List<Set<String>> trains = connectedSets(topology).stream()
                .filter(set -> interpreter.holds(wellFormed, state(model, set, 0)))
                .toList();
        assertThat(trains).hasSize(155);
        assertThat(trains.stream().mapToInt(Set::size).max()).hasValue(10);
        Expr req = conditions.hold(Level.REQ.conditions());
        Expr impl = conditions.hold(Level.IMPL.conditions());
        int[] counts = new int[4];
        for (Set<String> train : trains) {
            for (int settings = 0; settings < 512; settings++) {
                State state = state(model, train, settings);
                counts[settings / 256] += interpreter.holds(req, state) ? 1 : 0;
                counts[2 + settings / 256] += interpreter.holds(impl, state) ? 1 : 0;
            }
        }
        assertThat(counts).containsExactly(19936, 19936, 5632, 15708);
    }

    /** The bits of the settings are four positions, four interlocking flags and the train's kind. */
    private static State state(Model model, Set<String> train, int settings) {
        Set<String> set = new HashSet<>();
        train.forEach(section -> set.add("o[1," + section + "]"));
        for (int bit = 0; bit < 9; bit++) {
            if ((settings >> bit & 1) == 1) {
                set.add(bit == 8 ? "auto[1]" : (bit < 4 ? "pos[" : "ilk[") + POINTS.get(bit % 4) + "]");
            }
        }
        return State.of(model, variable -> set.contains(variable.name()) ? 1 : 0);
    }

    private static List<Set<String>> connectedSets(Topology topology) {
        List<Set<String>> sets =
                new ArrayList<>(topology.sections().stream().map(Set::of).toList());
        Set<Set<String>> seen = new HashSet<>(sets);
        for (int i = 0; i < sets.size(); i++) {
            for (String section : sets.get(i)) {
                for (String neighbour : topology.neighboursOf(section)) {
                    Set<String> larger = new HashSet<>(sets.get(i));
                    if (larger.add(neighbour) && seen.add(larger)) {
                        sets.add(larger);
                    }
                }
            }
        }
        return sets;
    }

    @Test
    void tooManyLoopsAreRefusedBeforeTheModelIsBuilt() {
        StringBuilder chains = new StringBuilder("format: 1\nsystem: snapshot\nchains:\n");
        StringBuilder points = new StringBuilder("points:\n");
        for (int i = 0; i < 300; i++) {
            chains.append("  - [t%1$d, p%1$d, a%1$d, q%1$d, t%2$d]\n  - [p%1$d, b%1$d, q%1$d]\n".formatted(i, i + 1));
            points.append("  p%1$d: {left: a%1$d, right: b%1$d}\n  q%1$d: {left: a%1$d, right: b%1$d}\n".formatted(i));
        }
        // 2 trains, 1,501 sections and 300 loops.
        assertThatThrownBy(() -> SnapshotReader.load(Source.of("loops.yaml", chains.toString() + points)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the model is too large: 906,604 ");
    }

    @Test
    void reachIsExactOnGraphsWithCycles() {
        Random random = new Random(7);
        for (int trial = 0; trial < 400; trial++) {
            Map<String, List<String>> neighbours = new LinkedHashMap<>();
            Set<Move> open = new HashSet<>();
            for (int edge = 0; edge < 18; edge++) {
                String one = "s" + random.nextInt(12);
                String other = "s" + random.nextInt(12);
                for (Move move : List.of(new Move(one, other), new Move(other, one))) {
                    List<String> list = neighbours.computeIfAbsent(move.from(), key -> new ArrayList<>());
                    if (!one.equals(other)
                            && !list.contains(move.to())
                            && list.add(move.to())
                            && random.nextBoolean()) {
                        open.add(move);
                    }
                }
            }
            Topology topology = new Topology(neighbours, Map.of(), List.of(), Map.of());
            String seed = topology.sections().get(random.nextInt(neighbours.size()));
            Function<String, Expr> reached = new Reach(topology)
                    .from(section -> Exprs.bool(section.equals(seed)), move -> Exprs.bool(open.contains(move)));
            assertThat(topology.sections())
                    .filteredOn(section -> reached.apply(section).isTrue())
                    .containsExactlyInAnyOrderElementsOf(search(seed, open));
        }
    }

    private static List<String> search(String seed, Set<Move> open) {
        List<String> found = new ArrayList<>(List.of(seed));
        for (int i = 0; i < found.size(); i++) {
            for (Move move : open) {
                if (move.from().equals(found.get(i)) && !found.contains(move.to())) {
                    found.add(move.to());
                }
            }
        }
        return found;
    }
}
