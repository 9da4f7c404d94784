package org.railproof.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.circuit.Diagram.Component;
import org.railproof.input.Position;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class CurrentsTest {
    private static final Position HERE = Position.of(Path.of("test"));
    private static final Diagram.Coil X = new Diagram.Coil("x", Relay.Winding.ONLY);

    private final List<Component> components = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"0, 150", "25, 150"})
    void agreesWithTryingEveryPath(int diodePercent, int diagrams) {
        Random random = new Random(diodePercent);
        int energised = 0;
        for (int round = 0; round < diagrams; round++) {
            components.clear();
            if (round % 2 == 0) {
                tangle(random, diodePercent);
            } else {
                grid(3, 4, (from, to) -> scatter(random, diodePercent, from, to));
                List.of("+", "+", "-", "-").forEach(pole -> contact(pole, random.nextInt(3) + "_" + random.nextInt(4)));
            }
            energised += compare(random);
        }
        assertThat(energised).isGreaterThan(diagrams);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, 2000", "10, 2000", "40, 2000"})
    void agreesWithTryingEveryPathAtLength(int diodePercent, int diagrams) {
        agreesWithTryingEveryPath(diodePercent, diagrams);
    }

    @Test
    void aLoopThatHangsFromOneNodeCarriesNoCurrent() {
        contact("+", "n");
        add("n", "-", new Diagram.Coil("load", Relay.Winding.ONLY));
        contact("n", "p");
        add("p", "q", X);
        add("q", "n", new Diagram.Diode());

        assertThat(currents().coils().get(X)).isEqualTo(Exprs.FALSE);
    }

    @Test
    void aMeshOf200ContactsBeforeACoilIsSmall() {
        grid(10, 11, this::contact);
        contact("+", "0_0");
        add("9_10", "-", X);

        assertThat(components).hasSize(201);
        assertThat(size()).isLessThan(5_000);
        assertThat(isEnergised(name -> true)).isTrue();
        assertThat(isEnergised(name -> !name.matches(".*_4 .*_5"))).isFalse();
    }

    @Test
    void aCoilMayBridgeTheMiddleOfAMeshOf200Contacts() {
        grid(10, 11, this::contact);
        contact("+", "0_0");
        contact("9_10", "-");
        add("4_4", "5_5", X);

        assertThat(Currents.isTractable(diagram())).isTrue();
        assertThat(size()).isLessThan(100_000);
        Set<String> way = Set.of("0_0 0_1", "0_1 0_2", "0_2 0_3", "0_3 0_4", "+ 0_0", "9_10 -");
        Predicate<String> closed = name -> way.contains(name) || name.matches("[0-3]_4 ._4|[5-8]_5 ._5|9_[5-9] .*");
        assertThat(isEnergised(closed)).isTrue();
        assertThat(isEnergised(closed.and(name -> !name.equals("7_5 8_5")))).isFalse();
        assertThat(isEnergised(name -> true)).as("shunted").isFalse();
    }

    @Test
    void diodesInAWideMeshAreEncodedUnlessTheCoilBridgesIt() {
        Random random = new Random(1);
        grid(
                10,
                11,
                (from, to) -> add(from, to, random.nextInt(5) == 0 ? new Diagram.Diode() : front(from + " " + to)));
        contact("+", "0_0");
        add("9_10", "-", new Diagram.Coil("load", Relay.Winding.ONLY));
        assertThat(Currents.isTractable(diagram())).isTrue();

        add("4_4", "5_5", X);
        assertThat(Currents.isTractable(diagram())).isFalse();
    }

    @Test
    void diodesInALongNarrowMeshAreEncodedEvenSo() {
        grid(4, 30, (from, to) -> add(from, to, from.endsWith("3") ? new Diagram.Diode() : front(from + " " + to)));
        contact("+", "0_0");
        contact("3_29", "-");
        add("1_15", "2_16", X);

        assertThat(Currents.isTractable(diagram())).isTrue();
    }

    @Test
    void thousandsOfCoilsMayShareOneFeed() {
        contact("+", "bus");
        for (int i = 0; i < 2000; i++) {
            contact("bus", "n" + i);
            add("n" + i, "-", new Diagram.Coil("r" + i, Relay.Winding.ONLY));
        }

        assertThat(Currents.isTractable(diagram())).isTrue();
    }

    private int compare(Random random) {
        Currents currents = currents();
        int energised = 0;
        for (int trial = 0; trial < 8; trial++) {
            int closedPercent = 35 + random.nextInt(50);
            Set<String> drawn = components.stream()
                    .filter(component -> random.nextInt(100) < closedPercent)
                    .map(component -> component.from() + " " + component.to())
                    .collect(Collectors.toCollection(HashSet::new));
            PathOracle oracle = new PathOracle(diagram(), drawn::contains);
            UnaryOperator<Expr> value = valuation(drawn::contains);
            assertThat(value.apply(currents.shortCircuit()).isTrue()).isEqualTo(oracle.shorted());
            assertThat(Currents.shortingPath(diagram(), drawn::contains).isEmpty())
                    .isNotEqualTo(oracle.shorted());
            for (Component component : components) {
                if (component.part() instanceof Diagram.Coil coil) {
                    boolean expected = oracle.energised(component);
                    assertThat(value.apply(currents.coils().get(coil)).isTrue())
                            .as(() -> coil + " with " + drawn + " in "
                                    + components.stream()
                                            .map(CircuitWriter::text)
                                            .toList())
                            .isEqualTo(expected);
                    energised += expected ? 1 : 0;
                }
            }
        }
        return energised;
    }

    private void tangle(Random random, int diodePercent) {
        List<String> nodes = new ArrayList<>(List.of("+", "-"));
        IntStream.range(0, 1 + random.nextInt(7)).forEach(i -> nodes.add("n" + i));
        for (int i = nodes.size() + random.nextInt(2 * nodes.size()); i > 0; i--) {
            int from = random.nextInt(nodes.size());
            int to = (from + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
            scatter(random, diodePercent, nodes.get(from), nodes.get(to));
        }
    }

    private void scatter(Random random, int diodePercent, String from, String to) {
        if (random.nextInt(6) == 0) {
            add(from, to, new Diagram.Coil("r" + components.size(), Relay.Winding.ONLY));
        } else if (random.nextInt(100) < diodePercent) {
            boolean turned = random.nextBoolean();
            add(turned ? to : from, turned ? from : to, new Diagram.Diode());
        } else {
            contact(from, to);
        }
    }

    private static void grid(int rows, int columns, BiConsumer<String, String> link) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (row + 1 < rows) {
                    link.accept(row + "_" + column, (row + 1) + "_" + column);
                }
                if (column + 1 < columns) {
                    link.accept(row + "_" + column, row + "_" + (column + 1));
                }
            }
        }
    }

    private void contact(String from, String to) {
        add(from, to, front(from + " " + to));
    }

    private static Diagram.Part front(String name) {
        return new Contacts.Contact(name, Contacts.Side.FRONT, HERE);
    }

    private void add(String from, String to, Diagram.Part part) {
        components.add(new Component(from, to, part, HERE));
    }

    private Diagram diagram() {
        return new Diagram("test", components, HERE);
    }

    private Currents currents() {
        return Currents.of(diagram(), name -> new Variable(name, Type.bool(), Variable.Role.STATE).now());
    }

    private int size() {
        return Terms.bottomUp(List.of(currents().coils().get(X))).size();
    }

    private boolean isEnergised(Predicate<String> drawn) {
        return valuation(drawn).apply(currents().coils().get(X)).isTrue();
    }

    private static UnaryOperator<Expr> valuation(Predicate<String> drawn) {
        return Terms.rewriter(leaf -> Exprs.bool(drawn.test(leaf.variable().name())));
    }
}
