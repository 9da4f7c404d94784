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
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.input.Source;
import org.railproof.ltl.Formula;
import org.railproof.ltl.Monitors;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.relay.RelayStation;
import org.railproof.relay.StationTerms;
import org.railproof.station.Route;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Verdict;
import org.railproof.verify.Verifier;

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
        List<String> names = new ArrayList<>();
        for (Route route : station.plan().routes()) {
            String name = PUBLISHED + route.id();
            builder.property(new Property(
                    name, "release", "", Monitors.claim(builder, name, published(station.terms(), route))));
            names.addAll(List.of(name, MONITOR + route.id()));
        }
        Options options = Options.defaults().withEngine(EngineChoice.EXPLICIT).withProperties(names);
        Map<String, Verdict> verdicts =
                Verifier.verify(builder.build(), options).verdicts();
        for (Route route : station.plan().routes()) {
            Integer length = fault.violated().get(MONITOR + route.id());
            for (String form : List.of(PUBLISHED, MONITOR)) {
                Verdict verdict = verdicts.get(form + route.id());
                assertThat(verdict)
                        .as(form + route.id())
                        .isInstanceOf(length == null ? Verdict.Proved.class : Verdict.Violated.class);
                if (verdict instanceof Verdict.Violated violated) {
                    assertThat(violated.trace().length()).as(form + route.id()).isEqualTo(length);
                }
            }
        }
    }
}
