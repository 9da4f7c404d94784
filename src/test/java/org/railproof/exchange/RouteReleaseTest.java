package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railproof.ltl.Formula.always;
import static org.railproof.ltl.Formula.and;
import static org.railproof.ltl.Formula.atom;
import static org.railproof.ltl.Formula.eventually;
import static org.railproof.ltl.Formula.implies;
import static org.railproof.ltl.Formula.next;
import static org.railproof.ltl.Formula.not;
import static org.railproof.ltl.Formula.until;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.input.Source;
import org.railproof.ltl.Formula;
import org.railproof.ltl.Monitors;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.relay.RelayStation;
import org.railproof.relay.StationTerms;
import org.railproof.station.Route;
import org.railproof.station.StationFile.UnsafeTable;

class RouteReleaseTest {
    private static final String MONITOR = "train_route_release_";
    private static final String PUBLISHED = "published_";

    @TempDir
    Path folder;

    private static Formula published(StationTerms terms, Route route) {
        Formula lock = atom(terms.drawn(route.lock()));
        Formula firstVacant = atom(terms.vacant(route.release().get(0)));
        Formula secondVacant = atom(terms.vacant(route.release().get(1)));
        Formula completed = until(not(lock), and(not(lock), and(firstVacant, not(secondVacant))));
        Formula sequence = until(not(lock), and(and(not(lock), and(not(firstVacant), secondVacant)), next(completed)));
        return always(implies(and(lock, next(and(atom(terms.locked(route)), eventually(lock)))), next(sequence)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.railproof.exchange.FaultCase#all")
    void thePublishedFormAndOurMonitorAgree(FaultCase fault) throws IOException {
        RelayStation station =
                RelayStation.load(Source.read(FaultCase.STATION), List.of(fault.circuits(folder)), UnsafeTable.REFUSE);
        ModelBuilder builder = station.model().toBuilder();
        Map<String, Integer> expected = new TreeMap<>();
        for (Route route : station.plan().routes()) {
            String name = PUBLISHED + route.id();
            builder.property(
                    new Property(name, "", "", Monitors.claim(builder, name, published(station.terms(), route))));
            Optional.ofNullable(fault.violated().get(MONITOR + route.id()))
                    .ifPresent(length -> expected.putAll(Map.of(name, length, MONITOR + route.id(), length)));
        }
        assertThat(shortestViolations(builder.build())).isEqualTo(expected);
    }

    /** By breadth-first search, for both forms of every route. */
    private static Map<String, Integer> shortestViolations(Model model) {
        Map<String, Expr> invariants = model.properties().stream()
                .filter(property ->
                        property.name().startsWith(MONITOR) || property.name().startsWith(PUBLISHED))
                .collect(Collectors.toMap(Property::name, property -> ((Claim.Invariant) property.claim()).formula()));
        assertThat(invariants).hasSize(16);
        Interpreter interpreter = new Interpreter(model);
        Map<String, Integer> lengths = new TreeMap<>();
        List<State> level = List.of(model.initialState().orElseThrow());
        Set<State> seen = new HashSet<>(level);
        for (int steps = 0; !level.isEmpty(); steps++) {
            List<State> fresh = new ArrayList<>();
            for (State state : level) {
                for (Map.Entry<String, Expr> invariant : invariants.entrySet()) {
                    if (!interpreter.holds(invariant.getValue(), state)) {
                        lengths.putIfAbsent(invariant.getKey(), steps);
                    }
                }
                model.rules().stream()
                        .filter(rule -> interpreter.isEnabled(rule, state))
                        .map(rule -> interpreter.fire(rule, state))
                        .filter(seen::add)
                        .forEach(fresh::add);
            }
            level = fresh;
        }
        return lengths;
    }
}
